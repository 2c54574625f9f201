import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { site, test, tutorIn } from "../../support/page.js";

const afterFirstPivot = (tutor) => expect(tutor.cell("0,0")).toHaveAttribute("data-value", "350/3");
const atStart = (tutor) => expect(tutor.cell("0,0")).toHaveAttribute("data-value", "0");

test("work outlasts a reload, another exercise, another rule and starting again", async ({ page, tutor }) => {
  await page.goto(site);
  await tutor.cell("1,4").click();
  await page.reload();
  await afterFirstPivot(tutor);
  await page.getByRole("link", { name: "Next: Pottery" }).click();
  await atStart(tutor);
  await page.getByRole("link", { name: "Practise" }).click();
  await page.getByRole("link", { name: "Brewery begun" }).click();
  await afterFirstPivot(tutor);

  await tutor.button("Settings").click();
  await page.getByLabel("Pivot rule").selectOption("bland");
  await atStart(tutor);
  await page.getByLabel("Pivot rule").selectOption("dantzig");
  await afterFirstPivot(tutor);

  await tutor.button("Start again").click();
  await atStart(tutor);
  await tutor.button("Bring my work back").click();
  await afterFirstPivot(tutor);
});

test("the back button returns to the exercise that was open", async ({ page }) => {
  await page.goto(site);
  await page.getByRole("link", { name: "Next: Pottery" }).click();
  await page.goBack();
  await expect(page.getByRole("heading", { name: "Brewery" })).toBeVisible();
});

for (const record of ["{broken", '{"format":2,"moves":[]}', '{"format":1,"moves":[{"jump":1}]}']) {
  test(`saved work such as ${record} is reported and left as it is`, async ({ page, tutor }) => {
    await page.goto(site);
    await tutor.cell("1,4").click();
    const key = await page.evaluate(() => Object.keys(localStorage).find((each) => each.includes("work")));
    await page.evaluate(([name, text]) => localStorage.setItem(name, text), [key, record]);
    await page.reload();
    await expect(page.locator(".notice")).toContainText("damaged");
    await tutor.cell("1,4").click();
    await afterFirstPivot(tutor);
    expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe(record);

    await tutor.button("Set it aside and go on saving").click();
    await page.reload();
    await afterFirstPivot(tutor);
    const kept = await page.evaluate(() => Object.values(localStorage).map((each) => JSON.parse(each).text));
    expect(kept).toContain(record);
  });
}

test("without storage the student is told, and the work lasts for the visit", async ({ page, tutor }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await page.goto(site);
  await tutor.cell("1,4").click();
  await expect(page.locator(".notice")).toContainText("full or blocked");
  await expect(page.getByText("Not saved")).toBeVisible();
  const download = page.waitForEvent("download");
  await tutor.button("Export my progress").click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain('"moves":[{"pivot":[1,4]}]');
  await page.getByRole("link", { name: "Practise" }).click();
  await page.goBack();
  await afterFirstPivot(tutor);
});

test("a second tab follows the first, and does not save over its work", async ({ page, context, tutor }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(site);
  await atStart(tutorIn(other));
  await tutor.cell("1,4").click();
  await afterFirstPivot(tutorIn(other));
  await tutorIn(other).button("Hint").click();
  await page.reload();
  await afterFirstPivot(tutor);

  for (const tab of [page, other]) await tab.goto(`${site}#/problem`);
  await page.locator("textarea").fill("max 7x");
  await expect(other.locator("textarea")).toHaveValue("max 7x");
});

test("a link holds the moves, and opening it leaves one's own work alone", async ({ page, tutor }) => {
  await page.goto(site);
  await tutor.cell("1,4").click();
  await tutor.button("Copy link").click();
  const address = await page.getByLabel("Link to this work").inputValue();
  await tutor.button("Start again").click();
  await page.goto(address);
  await afterFirstPivot(tutor);
  await tutor.button("Solve the rest").click();
  await page.reload();
  await expect(tutor.summary).toBeVisible();
  await page.goto(`${site}#/practise/brewery`);
  await atStart(tutor);
  await page.goto(address.slice(0, -12));
  await expect(page.getByRole("alert")).toContainText("This link");
});

test("work saved by the first release is found under its key", async ({ page, tutor }) => {
  await page.goto(`${site}#/practise`);
  await page.evaluate(() =>
    localStorage.setItem("pivot-tutor:work:1we7ca4eaj417", '{"moves":[{"pivot":[1,4]}],"finished":false,"format":1}'),
  );
  await page.goto(`${site}#/practise/brewery`);
  await afterFirstPivot(tutor);
});

test("an answer that is typed but not yet checked outlasts a hint, a setting and a reload", async ({ page, tutor }) => {
  await page.goto(`${site}#/drill/modelling`);
  await page.getByRole("textbox").fill("max 3 tab");
  await tutor.button("Hint").click();
  await tutor.button("Settings").click();
  await page.getByLabel("Decimals").check();
  await expect(page.locator("pivot-tutor")).toHaveAttribute("decimals");
  await expect(page.getByRole("textbox")).toHaveValue("max 3 tab");
  await page.reload();
  await expect(page.getByRole("textbox")).toHaveValue("max 3 tab");
  await tutor.button("Check").click();
  await expect(page.locator("[data-error], [data-verdict=wrong]")).toContainText("tab");
});

test("when storage is full the page asks before it is left, and saves as soon as there is room", async ({
  page,
  tutor,
}) => {
  await page.goto(site);
  await atStart(tutor);
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("ballast", (localStorage.getItem("ballast") ?? "") + "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await tutor.cell("1,4").click();
  await expect(page.locator(".notice")).toContainText("full or blocked");
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();

  await page.evaluate(() => localStorage.removeItem("ballast"));
  await page.reload();
  await afterFirstPivot(tutor);
});

test("a half-filled table outlasts a reload", async ({ page, tutor }) => {
  const entry = page.getByRole("textbox", { name: "Row 2, column 3" });
  await page.goto(`${site}#/practise/four-fitters`);
  await tutor.button("No dummy").click();
  await entry.fill("77");
  await page.reload();
  await expect(entry).toHaveValue("77");
});
