import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { site, test } from "../../support/page.js";

test("the run is downloaded in the chosen layout, and printed without the page", async ({ page, tutor }) => {
  await page.goto(`${site}#/practise/brewery`);
  await tutor.cell("1,4").click();
  await page.locator("pivot-tutor").evaluate((element) => element.setAttribute("layout", "textbook"));
  const saved = async (format) => {
    const [download] = await Promise.all([page.waitForEvent("download"), tutor.button(format).press("Enter")]);
    return `${download.suggestedFilename()}\n${readFileSync(await download.path(), "utf8")}`;
  };
  expect(await saved("CSV")).toMatch(
    /^\S+\.csv\n\uFEFF.*\nR0,z,1,-6,-5,-3,-7,0,0,0,0,\n.*R0 ← R0 \+ 7 × R1.*\nQ\n1,7\/3,/s,
  );
  expect(await saved("Markdown")).toMatch(/^\S+\.md\n# .*\| Basis \|.*## After pivot 1/s);
  expect(await saved("LaTeX")).toMatch(/^\S+\.tex\n\\documentclass.*\\pivot\{\\\(3\\\)\}.*\\end\{document\}/s);

  const printout = page.locator(".printout");
  const fire = (type) => page.evaluate((name) => dispatchEvent(new Event(name)), type);
  await page.evaluate(() => {
    window.print = () => document.documentElement.setAttribute("data-printed", "");
  });
  for (const ask of [() => tutor.button("Print").click(), () => fire("beforeprint")]) {
    await ask();
    await expect(printout).toBeHidden();
    await page.emulateMedia({ media: "print", colorScheme: "dark" });
    await expect(printout.locator("table:visible")).toHaveCount(5);
    await expect(printout).toHaveCSS("color", "rgb(0, 0, 0)");
    await expect(page.locator("button:visible, nav:visible")).toHaveCount(0);
    await page.emulateMedia({ media: "screen" });
    await fire("afterprint");
    await expect(printout).toHaveCount(0);
  }
  await expect(page.locator("html")).toHaveAttribute("data-printed", "");
});
