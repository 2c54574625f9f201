import { expect } from "@playwright/test";
import { site, test } from "../support/page.js";
import { pathOf } from "../support/project.js";

async function violations(page) {
  await page.addScriptTag({ path: pathOf("node_modules/axe-core/axe.min.js") });
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const results = await page.evaluate((runOnly) => window.axe.run({ runOnly }), tags);
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing on any screen in ${colorScheme}`, async ({ page, tutor }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(`${site}#/practise/night-buses`);
    await tutor.cell("2,3").click();
    await tutor.cell("1,1").click();
    await tutor.button("Show me what happens").click();
    await page.getByText("start = current").click();
    await page.getByText("Earlier tableaux").click();
    expect(await violations(page)).toEqual([]);
    await tutor.button("Solve the rest").click();
    expect(await violations(page)).toEqual([]);
    await page.getByRole("link", { name: "Next: Two quarries" }).click();
    await page.getByLabel("Whole-number points").check();
    expect(await violations(page)).toEqual([]);
    await page.getByRole("link", { name: "Practise" }).click();
    expect(await violations(page)).toEqual([]);
    await page.getByRole("link", { name: "Your problem" }).click();
    expect(await violations(page)).toEqual([]);
    await tutor.button("Grid").click();
    expect(await violations(page)).toEqual([]);
  });
}
