import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { urlOf } from "./project.js";

export const site = urlOf("dist/site/index.html");

/** The tutor inside `scope`, as a student works it. */
export function tutorIn(scope) {
  const cell = (place) => scope.locator(`[role=grid][data-current] [data-cell="${place}"]`);
  const button = (name) => scope.getByRole("button", { name, exact: true });
  const matrix = async (attribute) => {
    await cell("0,0").waitFor();
    return scope.locator(`[${attribute}]`).evaluateAll((cells, name) => {
      const rows = [];
      for (const each of cells) {
        const [row, column] = each.getAttribute(name).split(",");
        rows[row] ??= [];
        rows[row][column] = each.dataset.value;
      }
      return rows;
    }, attribute);
  };
  return {
    cell,
    button,
    feedback: scope.locator("[data-code]"),
    summary: scope.locator("[data-status]"),
    tableau: () => matrix("data-cell"),
    q: () => matrix("data-q"),
  };
}

/** Every test runs offline, and fails on an uncaught error or a request for anything but a local file. */
export const test = base.extend({
  page: async ({ page, context }, use) => {
    const troubles = [];
    await context.setOffline(true);
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("request", (request) => /^(file|data|blob):/.test(request.url()) || troubles.push(request.url()));
    await use(page);
    expect(troubles).toEqual([]);
  },
  tutor: ({ page }, use) => use(tutorIn(page)),
  /** Opens an instructor's page with this body, which loads the element in its head. */
  embed: ({ page }, use, testInfo) =>
    use(async (body, head = "") => {
      const file = testInfo.outputPath("course.html");
      const script = `<script src="${urlOf("dist/pivot-tutor.js")}"></script>`;
      writeFileSync(
        file,
        `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>${head}${script}<body>${body}`,
      );
      await page.goto(pathToFileURL(file).href);
    }),
});
