import { pathOf } from "./project.js";

/** What axe-core finds on the page, against WCAG 2.2 AA. */
export async function violations(page) {
  await page.addScriptTag({ path: pathOf("node_modules/axe-core/axe.min.js") });
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const results = await page.evaluate((runOnly) => window.axe.run({ runOnly }), tags);
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
