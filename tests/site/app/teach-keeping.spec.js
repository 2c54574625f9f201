import { expect } from "@playwright/test";
import { problem } from "../../support/course.js";
import { site, test } from "../../support/page.js";
import { loadEngine } from "../../support/project.js";

const teach = `${site}#/teach`;

function deskIn(page) {
  const write = page.getByRole("region", { name: "Write" });
  return {
    button: (name) => write.getByRole("button", { name, exact: true }),
    menu: (name) => write.getByRole("combobox", { name, exact: true }),
    text: write.getByRole("textbox", { name: "The problem" }),
    title: write.getByLabel("Title", { exact: true }),
    file: write.getByLabel("The exercise file", { exact: true }),
    open: (text) => write.getByLabel("Open a file").setInputFiles(fileOf("mine.yaml", text)),
  };
}

const fileOf = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function visitLearnAndReturn(page) {
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await expect(page).toHaveTitle(/Learn/);
  await page.goBack();
}

test("Undo and Redo go through every edit, after a reload, Back and in a second tab", async ({ page, context }) => {
  await page.goto(teach);
  const { button, text, title, open } = deskIn(page);
  await text.fill(problem);
  await title.pressSequentially("Week 3");
  await button("New").dblclick();
  await open("title: Opened\nproblem: max x; x <= 1");
  await expect(title).toHaveValue("Opened");
  await page.reload();
  await button("Undo").click();
  await expect(title).toHaveValue("Brewery");
  await visitLearnAndReturn(page);
  await button("Undo").click();
  await expect(title).toHaveValue("Week 3");

  const other = await context.newPage();
  await other.goto(teach);
  // The six keystrokes are one step.
  await deskIn(other).button("Undo").click();
  await expect(title).toHaveValue("");
  await expect(text).toHaveValue(problem);
  await title.press("Control+Shift+z");
  await expect(deskIn(other).title).toHaveValue("Week 3");
  // Typing over a selection is a step of its own, however soon it comes.
  await title.pressSequentially("a");
  const typed = await title.inputValue();
  await title.press("Control+a");
  await title.pressSequentially("oops");
  await title.press("Control+z");
  await expect(title).toHaveValue(typed);
  await expect(title).toBeFocused();
});

test("switching the task or the problem and back brings the text back", async ({ page }) => {
  await page.goto(teach);
  const { button, menu, text, title, file } = deskIn(page);
  const written = async () => {
    await button("File").click();
    const lines = (await file.inputValue()).split("\n").filter((line) => line !== "task: pivot");
    await button("Form").click();
    return lines.sort();
  };
  await text.fill(problem);
  await title.fill("Mine");
  await menu("Method").selectOption("big-m");
  const typed = await written();
  await menu("Task").selectOption("transport");
  const table = ",A,Supply\nP,1,5\nDemand,5";
  await text.fill(table);
  await menu("Task").selectOption("graphical");
  await expect(text).toHaveValue(problem);
  await page.reload();
  await menu("Task").selectOption("pivot");
  expect(await written()).toEqual(typed);

  await menu("Problem").selectOption("fixed");
  await page.getByLabel("Seed").fill("77");
  await page.getByLabel("Pivots", { exact: true }).fill("2");
  const generated = await written();
  for (const source of ["student", "typed"]) await menu("Problem").selectOption(source);
  expect(await written()).toEqual(typed);
  await menu("Task").selectOption("transport");
  await expect(text).toHaveValue(table);
  await menu("Task").selectOption("pivot");
  await menu("Problem").selectOption("fixed");
  for (const task of ["dual", "pivot"]) await menu("Task").selectOption(task);
  expect(await written()).toEqual(generated);
});

test("the history takes a bounded part of the storage, and text that does not fit it is not dropped in silence", async ({
  page,
}) => {
  await page.goto(teach);
  const { button, file, open } = deskIn(page);
  await button("File").click();
  const long = (mark, length) => `# ${mark.repeat(length)}\nproblem: max x; x <= 1\n`;
  for (const mark of "abcdefgh") await file.fill(long(mark, 100_000));
  expect(await page.evaluate(() => localStorage["pivot-tutor:teach"].length)).toBeLessThan(610_000);
  await open(long("z", 600_000));
  await expect(page.getByText("Opened mine.yaml.")).toBeVisible();
  await button("New").click();
  await expect(page.getByText("no room to store what you had")).toBeVisible();
  await button("Undo").click();
  expect((await file.inputValue()).length).toBeGreaterThan(600_000);
});

test("restarts are off in a new exercise, and stay as they were in an old draft or an opened file", async ({
  page,
}) => {
  await page.goto(teach);
  const { button, menu, title, file, open } = deskIn(page);
  await expect(menu("Starting again")).toHaveValue("false");
  // As the first release stored it.
  const text = `# Mine\ntitle: Old\nproblem: ${JSON.stringify(problem)}\n`;
  const old = {
    entry: "file",
    at: 0,
    text,
    assignment: { exercises: [{ title: "Old", problem }] },
    address: "site.test",
    students: ["Ada"],
    format: 1,
  };
  await page.evaluate((record) => localStorage.setItem("pivot-tutor:teach", record), JSON.stringify(old));
  await page.reload();
  await expect(file).toHaveValue(text);
  await expect(page.getByLabel("The site's address")).toHaveValue("site.test");
  await button("Form").click();
  await menu("Task").selectOption("transport");
  await expect(menu("Starting again")).toHaveValue("");
  await button("Add an exercise").click();
  await expect(menu("Starting again")).toHaveValue("false");
  await open(text.replace("Old", "Opened"));
  await expect(title).toHaveValue("Opened");
  await expect(menu("Starting again")).toHaveValue("");
  await button("New").click();
  await menu("Task").selectOption("transport");
  await expect(menu("Starting again")).toHaveValue("false");
});

async function submissionOf(student, exercise) {
  const session = (await loadEngine()).open(exercise, [{ pivot: [1, 1] }, { declare: "optimal" }]);
  return JSON.stringify({ ...session.submission, student });
}

test("the gradebook survives Back and a reload until it is cleared, and another exercise's work is graded on request", async ({
  page,
}) => {
  await page.goto(teach);
  await deskIn(page).text.fill(problem);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  await page
    .getByLabel("Choose submissions")
    .setInputFiles([
      fileOf("a.json", await submissionOf("Zoë", { problem })),
      fileOf("b.json", await submissionOf("Bo", { problem: problem.replace("2y", "y") })),
    ]);
  const rows = page.getByRole("group", { name: "Gradebook" }).locator("tbody tr");
  await expect(rows).toHaveText([/Zoë\s*100%/, /Not graded/]);
  await visitLearnAndReturn(page);
  await expect(rows).toHaveText([/Zoë\s*100%/, /Not graded/]);
  await press("Grade them all the same");
  await page.reload();
  await expect(rows).toHaveText([/Zoë\s*100%/, /Bo\s*100%.*another exercise/s]);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("a.json");
  await press("Clear");
  await expect(rows).toHaveCount(0);
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
});

test("files that there is no room to keep are named before a reload and after it", async ({ page }) => {
  await page.goto(teach);
  await deskIn(page).text.fill(problem);
  await page.evaluate(() => sessionStorage.setItem("other", "x".repeat(5_000_000)));
  const work = await submissionOf("Ada", { problem });
  await page
    .getByLabel("Choose submissions")
    .setInputFiles([fileOf("long.json", work.replace("Ada", "Bo").padEnd(900_000)), fileOf("a.json", work)]);
  await expect(page.locator("[data-not-kept]")).toContainText("would lose 1 file");
  await visitLearnAndReturn(page);
  const rows = page.getByRole("group", { name: "Gradebook" }).locator("tbody tr");
  await expect(rows).toHaveText([/Bo\s*100%/, /Ada\s*100%/]);
  await page.reload();
  await expect(rows).toHaveText([/long.json.*no room/s, /Ada\s*100%/]);
});

test("a saved exercise whose task no longer exists says so, and loses nothing", async ({ page }) => {
  await page.goto(teach);
  const { button, menu, text, title, file } = deskIn(page);
  const exercise = { task: "gone", title: "Old", problem: "1 2\n3 4", payoffs: "row" };
  const written = JSON.stringify(exercise);
  const record = { entry: "form", at: 0, text: written, assignment: { exercises: [exercise] }, address: "", format: 1 };
  const gradebook = { files: [{ file: "a.json", latin1: "{}" }], exercise: { name: "old.yaml", data: exercise } };
  await page.evaluate(
    ([record, gradebook]) => {
      localStorage.setItem("pivot-tutor:teach", JSON.stringify(record));
      sessionStorage.setItem("pivot-tutor:gradebook", JSON.stringify(gradebook));
    },
    [record, gradebook],
  );
  await page.reload();
  await expect(page.locator("#understood")).toContainText('no task "gone"');
  await expect(menu("Task")).toHaveValue("gone");
  await expect(text).toHaveValue(exercise.problem);
  const grade = page.getByRole("region", { name: "Grade" });
  await expect(grade.getByRole("alert")).toContainText('old.yaml: "task" cannot be "gone"');
  await expect(grade.getByRole("status")).toHaveText("1 file waiting for the exercise.");
  await button("File").click();
  await expect(file).toHaveValue(written);
  await page.evaluate((record) => localStorage.setItem("pivot-tutor:teach", JSON.stringify(record)), record);
  await page.reload();

  await title.fill("Renamed");
  await button("Add an exercise").click();
  await expect(page.locator("#understood")).toContainText("In exercise 1: This Pivot Tutor has no task");
  await button("1").click();
  await menu("Task").selectOption("pivot");
  await expect(page.locator("#understood")).toBeEmpty();
  await button("Undo").click();
  await expect(menu("Task")).toHaveValue("gone");
  await button("File").click();
  await expect(file).toHaveValue(/task: gone.*title: Renamed.*3 4.*payoffs: row/s);
});
