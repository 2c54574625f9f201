import { expect } from "@playwright/test";
import { site, test, tutorIn } from "../support/page.js";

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
  await page.getByRole("textbox").fill("max 7x");
  await expect(other.getByRole("textbox")).toHaveValue("max 7x");
});
