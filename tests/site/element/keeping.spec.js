/** What is typed, whose work it is, and the ways back to a run. */

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { downloaded, exported, problem, test } from "../../support/course.js";
import { tutorIn } from "../../support/page.js";
import { boxesIn, plays, take, workIn } from "../../support/plays.js";
import { pathOf, urlOf } from "../../support/project.js";

const site = "https://tutor.test/pivot-tutor.html";
const handOut = "https://files.test/exercise.html";
const { encodeLink } = await import(urlOf("build/exercise-file.js"));
const expectObjective = (page, value) => expect(tutorIn(page).cell("0,0")).toHaveAttribute("data-value", value);

test.beforeEach(({ web }) => {
  web.files[site] = readFileSync(pathOf("dist/pivot-tutor.html"));
});

test("typing outlasts a reload in an assignment link and in a plain frame", async ({ page, web }) => {
  const code = encodeLink({ problem, task: "dual" });
  web.files[handOut] = `<!doctype html><iframe src="${site}#/embed/${code}" width="900" height="600"></iframe>`;
  for (const [address, scope] of [
    [`${site}#/assignment/${code}`, page],
    [handOut, page.frameLocator("iframe")],
  ]) {
    await page.goto(address);
    await scope.getByRole("textbox").fill(`min 4u ${address.length}`);
    await page.reload();
    await expect(scope.getByRole("textbox")).toHaveValue(`min 4u ${address.length}`);
  }
});

test("a dummy's boxes, a whole plan, a loop, the leaving cell and the total outlast a reload", async ({ page }) => {
  const table = ",A,B,supply\nP,4,1,5\nQ,2,3,5\ndemand,4,6,";
  const survives = async (marks) => {
    const shown = async () => [await workIn(page), await page.locator(marks).count()];
    const before = await shown();
    expect(before[1]).toBeGreaterThan(0);
    await page.reload();
    await expect.poll(shown).toEqual(before);
  };
  const tutorUntil = async (step) => {
    while ((await workIn(page)).step[0] !== step) await take(page, "Next step");
  };
  await page.goto(`${site}#/open/${encodeLink({ task: "transport", problem: table })}`);
  await take(page, "Dummy row");
  await boxesIn(page).first().fill("3");
  await survives(".reply .box");
  await tutorUntil("cell");
  await take(page, "Write the whole plan");
  await boxesIn(page).nth(1).fill("1");
  await survives("[data-typed]");
  await tutorUntil("loop");
  await take(page, { cell: [2, 2] });
  await survives(".corner:nth-of-type(2)");
  await tutorUntil("leave");
  await take(page, { cell: [1, 1] });
  await survives('[aria-selected="true"]');
  await tutorUntil("conclude");
  await take(page, "Optimal");
  await boxesIn(page).first().fill("16");
  await survives(".reply .box");
});

test("boxes outlast a hint in a second tab and a change of layout, and are judged as they were typed", async ({
  page,
  context,
  web,
}) => {
  const [exercise, pivot, right] = plays.pivot;
  web.files[handOut] = exported("html", JSON.stringify(exercise));
  for (const address of [handOut, `${site}#/open/${encodeLink(exercise)}`]) {
    const other = await context.newPage();
    for (const tab of [page, other]) await tab.goto(address);
    await take(page, pivot);
    for (const [at, text] of right.entries()) await boxesIn(page).nth(at).fill(text);
    await expect(boxesIn(other).last()).toHaveValue("1/2");
    await take(other, "Hint");
    await expect(tutorIn(page).feedback).toContainText("Hint 1");
    await page.getByText("Layout, decimals, and doing").click();
    await page.locator("pivot-tutor").getByLabel("Layout").selectOption("bottom");
    await expect(page.getByText("keep the layout in which you began")).toBeVisible();
    await page.reload();
    await expect(page.locator("pivot-tutor")).toHaveAttribute("layout", "bottom");
    expect((await workIn(page)).typed).toEqual(right);
    await take(page, "Check");
    await expect(tutorIn(page).feedback).toHaveAttribute("data-verdict", "correct");
    await other.close();
  }
});

test("a pasted run outlasts starting again, and is in the link and the Markdown", async ({ page, browser }) => {
  const pasted = "0 -3 0\n4 2 1\n\n6 0 77/5";
  const { button } = tutorIn(page);
  await page.goto(`${site}#/open/${encodeLink(plays.paper[0])}`);
  await take(page, "Hint");
  await boxesIn(page).fill(pasted);
  await button("Start again").click();
  await expect(boxesIn(page)).toHaveValue("");
  await boxesIn(page).fill("1");
  await button("Bring my work back").click();
  await expect(boxesIn(page)).toHaveValue(pasted);
  expect(String((await downloaded(page, button("Markdown"))).bytes)).toContain("6 0 77/5");
  await button("Copy link").click();
  const { hash } = new URL(await page.getByLabel("Link to this work").inputValue());
  await take(page, plays.paper[1]);
  expect(String((await downloaded(page, button("Markdown"))).bytes)).toContain("2 1 1/2");

  const stranger = await browser.newPage();
  await stranger.goto(urlOf("dist/pivot-tutor.html") + hash);
  await expect(boxesIn(stranger)).toHaveValue(pasted);
  await stranger.close();
});

test("a run on one's own problem or table keeps its address, whatever the editor has since", async ({ page }) => {
  await page.goto(`${site}#/problem`);
  await tutorIn(page).button("Start pivoting").click();
  await take(page, { cell: [1, 1] });
  await page.getByRole("link", { name: "Edit the problem" }).click();
  await page.locator("textarea").fill("max 3x +");
  await page.goBack();
  await expectObjective(page, "12");
  await page.reload();
  await expectObjective(page, "12");

  await page.goto(`${site}#/transport/play`);
  await take(page, "Next step");
  const table = await workIn(page);
  await page.getByRole("link", { name: "Edit the table" }).click();
  await page.locator(".table-grid input").nth(5).fill("x");
  await page.goBack();
  expect(await workIn(page)).toEqual(table);

  await page.goto(`${site}#/progress`);
  await page.getByRole("link", { name: "max 3x + 2y" }).click();
  await expectObjective(page, "12");
});

test("work on an assignment link is exported, counts for skills, and can be found again", async ({ page }) => {
  await page.goto(`${site}#/assignment/${encodeLink({ title: "Week 3", problem })}`);
  await take(page, { cell: [2, 1] });
  await take(page, { cell: [1, 1] });
  await page.goto(`${site}#/progress`);
  const { path, bytes } = await downloaded(page, tutorIn(page).button("Export my progress"));
  expect(JSON.stringify(JSON.parse(bytes).records.skills)).toContain("ratio-not-minimal");
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.locator("input[type=file]").setInputFiles(path);
  await expect(page.getByText("was imported")).toBeVisible();
  await page.getByRole("link", { name: "Practise" }).click();
  await page.getByRole("link", { name: "Week 3" }).click();
  await expectObjective(page, "12");
});

test("a name is corrected after a move, and the next student sees none of the first one's work", async ({
  page,
  web,
}) => {
  const { button } = tutorIn(page);
  const giveName = async (name) => {
    await page.getByLabel("Your name or id").fill(name);
    await page.keyboard.press("Enter");
  };
  const moves = async () => (await workIn(page)).moves[0].length;
  web.files[handOut] = exported("html", "generate: {rows: 2, columns: 2, seed: student}");
  await page.goto(handOut);
  await giveName("Adda");
  await take(page, "Hint");
  await button("Change the name").click();
  await giveName("Ada");
  expect(await moves()).toBe(0);
  await take(page, "Next step");
  await take(page, "Hint");
  await button("Change student").click();
  await page.reload();
  await expect(page.locator("[data-cell]")).toHaveCount(0);
  await giveName(" ada");
  expect(await moves()).toBe(2);

  web.files[handOut] = exported("html", JSON.stringify({ problem }));
  await page.goto(handOut);
  await take(page, { cell: [1, 1] });
  await button("Change student").click();
  await giveName("Ada");
  await giveName("Bo");
  await page.reload();
  await expectObjective(page, "0");
  await button("Change student").click();
  await giveName("Ada");
  await expectObjective(page, "12");
});

test("a corrected name keeps the work on problems that are not made from it", async ({ page, web }) => {
  const exercises = [{ problem }, { generate: { rows: 2, columns: 2, seed: "student" } }];
  web.files[handOut] = exported("html", JSON.stringify({ exercises }));
  await page.goto(handOut);
  await page.getByLabel("Your name or id").fill("Adaa");
  await page.keyboard.press("Enter");
  await take(page, { cell: [1, 1] });
  await tutorIn(page).button("Change the name").click();
  await page.getByLabel("Your name or id").fill("Ada");
  await page.keyboard.press("Enter");
  await expectObjective(page, "12");
  expect(await page.locator("pivot-tutor").evaluate(({ submission }) => submission)).not.toHaveProperty("earlierRuns");
});

test("an idle tab does not put back what the storage once refused", async ({ page, context }) => {
  const idle = await context.newPage();
  await idle.goto(`${site}#/learn`);
  await page.goto(`${site}#/problem/pivot`);
  await page.evaluate(() => {
    window.setItem = Storage.prototype.setItem;
    Storage.prototype.setItem = undefined;
  });
  await take(page, "Hint");
  await expect(page.getByText("Not saved", { exact: true })).toBeVisible();
  await page.evaluate(() => Object.assign(Storage.prototype, { setItem: window.setItem }) && null);
  await take(page, { cell: [1, 1] });
  const address = page.url();
  await page.close();
  await idle.reload();
  await idle.goto(address);
  await expectObjective(idle, "12");
});

test("a lesson's exercise is finished by the student alone, and stays so after Undo", async ({ page }) => {
  const card = page.locator(".cards li").nth(1);
  const visit = async (...steps) => {
    await page.goto(`${site}#/learn/simplex/2`);
    for (const step of steps) await (step === "Start again" ? tutorIn(page).button(step).click() : take(page, step));
    await page.goto(`${site}#/learn/simplex`);
  };
  await page.addInitScript(() => {
    window.pivots = [];
    addEventListener("pivot-tutor:step", ({ detail }) => window.pivots.push({ cell: detail.pivot }));
  });
  await visit("Solve the rest");
  await expect(card).toContainText("solved by the tutor");
  await visit("Start again", ...(await page.evaluate("pivots")), "Optimal", "Undo");
  await expect(card).toContainText("✓ finished");
});
