import { expect } from "@playwright/test";
import { pathOf } from "./project.js";

const wcag = { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] };
const colours = { type: "rule", values: ["color-contrast", "link-in-text-block"] };
/** A laptop at 400% zoom, which is narrower than a 360 px phone, and at 200%. */
const zoomed = [
  { width: 320, height: 640 },
  { width: 640, height: 360 },
];

/** Runs in the page. */
function install(thorough) {
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((each) => (each.shadowRoot ? [each, ...within(each.shadowRoot)] : each));
  const traits = ["role", "class", "type", "data-mark", "data-layout", "data-verdict", "aria-invalid"];
  const seen = new Set();
  window.audit = {
    within,
    parts: [],
    /** Picks one element of each kind that has not been audited yet, and says whether there is any. */
    findNew() {
      this.parts = within(document.body).filter((each) => {
        if (each.parentElement?.closest("math") || !each.checkVisibility()) return false;
        const kind = [each.localName, ...traits.map((name) => each.getAttribute(name))].join();
        return !seen.has(kind) && seen.add(kind);
      });
      if (thorough) this.parts = [document.documentElement];
      return this.parts.length > 0;
    },
    async violations(runOnly, whole) {
      const context = whole ? document : { include: this.parts };
      const { violations } = await window.axe.run(context, { runOnly, resultTypes: ["violations"] });
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
    },
    /** What invites a click, and is neither a control nor in a grid that has a tab stop. */
    pointerOnly(whole) {
      const controls = "a[href], button, input, select, summary, textarea, label, [tabindex='0']";
      const isReached = (each) =>
        each.closest(controls) || each.closest("[role=grid]")?.querySelector("[tabindex='0'], input");
      return (whole ? within(document) : this.parts)
        .filter((each) => getComputedStyle(each).cursor === "pointer" && !isReached(each))
        .map((each) => `no keyboard: ${each.outerHTML.slice(0, 200)}`);
    },
    moving() {
      const roots = [document, ...within(document).flatMap((each) => each.shadowRoot ?? [])];
      return roots.flatMap((root) => root.getAnimations().map(({ effect }) => `${effect.target.className} moves`));
    },
  };
}

/**
 * Checks with axe in light and dark, that the keyboard reaches what the pointer does, that nothing moves under
 * reduced motion, and that a zoomed page does not scroll sideways. Axe is slow, so `news` gives it only what audit.findNew() picked, unless AUDIT_ALL is set.
 */
export async function auditor(page) {
  await page.addScriptTag({ path: pathOf("node_modules/axe-core/axe.min.js") });
  await page.evaluate(install, Boolean(process.env.AUDIT_ALL));
  await page.emulateMedia({ reducedMotion: "reduce" });
  const laptop = page.viewportSize();
  const check = (whole) => async (place) => {
    const violations = (rules) => page.evaluate((all) => window.audit.violations(...all), [rules, whole]);
    const faults = [...(await page.evaluate(() => window.audit.moving())), ...(await violations(wcag))];
    faults.push(...(await page.evaluate((all) => window.audit.pointerOnly(all), whole)));
    await page.emulateMedia({ colorScheme: "dark" });
    faults.push(...(await violations(colours)).map((each) => `dark ${each}`));
    await page.emulateMedia({ colorScheme: "light" });
    for (const size of zoomed) {
      await page.setViewportSize(size);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      if (width > size.width) faults.push(`${width} px wide in ${size.width}`);
    }
    await page.setViewportSize(laptop);
    expect.soft(faults, place).toEqual([]);
  };
  return { page: check(true), news: check(false) };
}
