import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { site, test } from "../../support/page.js";

const link = (page, name) => page.getByRole("link", { name, exact: true });

test("a mistake that is repeated is named, and the next drill is aimed at it", async ({ page, tutor }) => {
  await page.goto(`${site}#/practise/bicycles`);
  await tutor.cell("2,1").click();
  await tutor.button("Start again").click();
  for (const place of ["2,1", "2,1", "1,1"]) await tutor.cell(place).click();
  await tutor.button("Hint").click();
  await tutor.cell("2,2").click();
  await expect(tutor.feedback).toHaveAttribute("data-verdict", "correct");
  await tutor.button("Next step").click();
  await page.reload();
  await link(page, "Practise").click();
  // Neither the second click, the corrected pivot, the hinted one, the tutor's step nor the replay is a try.
  await expect(page.locator(".weak-spot")).toContainText("Zero ratios: wrong in 2 of your last 2 tries");
  await link(page, "Your progress").click();
  await expect(page.locator("tr[data-standing]:not([data-standing=untried])")).toHaveCount(1);
  await link(page, "Read the lesson").click();
  await expect(page).toHaveTitle(/the Simplex rule/);
  await link(page, "Practise").click();

  await page.getByLabel("Difficulty").selectOption("medium");
  await tutor.button("Start a drill").click();
  await expect(page).toHaveURL(/#\/drill\/simplex\/medium\/\d+\/zero-ratios$/);
  await tutor.button("Next step").click();
  const [address, tableau] = [page.url(), await tutor.tableau()];
  await link(page, "Next drill").click();
  await expect(tutor.button("Undo")).toHaveAttribute("aria-disabled", "true");
  await page.goBack();
  await page.reload();
  expect([page.url(), await tutor.tableau()]).toEqual([address, tableau]);

  await page.goto(`${site}#/practise/pottery`);
  await tutor.cell("1,1").click();
  await page.goto(`${site}#/progress`);
  await expect(page.locator("tr[data-skill=ratio-test]").getByRole("img")).toHaveAccessibleName(
    "1 right of the last 1",
  );
});

test("progress is exported and imported, and work that differs is replaced only on request", async ({
  page,
  tutor,
}) => {
  const corner = async (id, value) => {
    await page.goto(`${site}#/practise/${id}`);
    await expect(tutor.cell("0,0")).toHaveAttribute("data-value", value);
  };
  const bring = async (buffer) => {
    await page.goto(`${site}#/progress`);
    await page.getByLabel("Import progress").setInputFiles({ name: "mine.json", mimeType: "text/plain", buffer });
  };
  await corner("pottery", "0");
  await tutor.cell("1,1").click();
  await corner("brewery", "0");
  await tutor.cell("1,4").click();
  await page.goto(`${site}#/progress`);
  const download = page.waitForEvent("download");
  await tutor.button("Export my progress").click();
  const text = readFileSync(await (await download).path(), "utf8");

  await page.evaluate(() => localStorage.clear());
  await corner("brewery", "0");
  await tutor.cell("1,1").click();
  const refusals = [
    [text.slice(0, -9), "cut short"],
    [text.replace('"format":1', '"format":2'), "newer"],
    [text.replace('"moves":[', '"moved":['), "is damaged"],
    ["max x", "not a file that Export"],
  ];
  for (const [bad, cause] of refusals) {
    await bring(Buffer.from(bad));
    await expect(page.getByRole("status")).toContainText(cause);
  }
  await corner("pottery", "0");

  await bring(Buffer.from(`\uFEFF${text}\r\n`, "utf16le"));
  await expect(page.getByRole("status").getByRole("listitem")).toHaveText(["Brewery"]);
  await corner("pottery", "20");
  await corner("brewery", "300");
  await bring(Buffer.from(text));
  await expect(page.getByRole("status")).toContainText("nothing to add");
  await tutor.button("Use the file's instead").click();
  await corner("brewery", "350/3");
});

test("an aimed drill's address leads to a problem with the trap, unless it was begun", async ({ page, tutor }) => {
  const aimed = `${site}#/drill/simplex/easy/648461/ratio-rows`;
  await page.goto(aimed);
  await expect(page).toHaveURL(/#\/drill\/simplex\/easy\/(?!648461)\d+\/ratio-rows$/);
  const moved = page.url();

  // Without the aim the number gives its own problem, whose entering columns are all positive.
  await page.goto(`${site}#/drill/simplex/easy/648461`);
  await tutor.cell("2,2").click();
  await expect(tutor.feedback).toHaveAttribute("data-verdict", "correct");
  const begun = await tutor.tableau();
  await page.goto(`${site}#/progress`);
  await expect(page.locator("tr[data-skill=ratio-test]")).toHaveAttribute("data-standing", "learning");
  await expect(page.locator("tr[data-skill=ratio-rows]")).toHaveAttribute("data-standing", "untried");
  await page.goto(aimed);
  await expect.poll(() => tutor.tableau()).toEqual(begun);
  expect([page.url(), moved === aimed]).toEqual([aimed, false]);
});
