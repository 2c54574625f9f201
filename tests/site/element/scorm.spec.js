import { expect } from "@playwright/test";
import { downloaded, exported, markup, problem, strictPolicy, test } from "../../support/course.js";
import * as moodle from "../../support/moodle.js";
import { tutorIn } from "../../support/page.js";
import { run, urlOf } from "../../support/project.js";

function install(web, file) {
  moodle.install(web.files, exported("scorm", JSON.stringify(file)));
  web.policies["https://lms.test"] = strictPolicy;
}

const launch = (page, core, suspend_data) => moodle.launch(page, { core, suspend_data });

const written = (page) =>
  page.evaluate(() =>
    Object.fromEntries(window.calls.filter(({ name }) => name === "LMSSetValue").map(({ args }) => args)),
  );

async function leave(page) {
  await moodle.exit(page);
  const calls = await page.evaluate("calls");
  const ends = calls.map(({ name }) => name).filter((name) => /Initialize|Finish/.test(name));
  expect([calls[0].name, ends]).toEqual(["LMSInitialize", ["LMSInitialize", "LMSFinish"]]);
  expect(calls.filter(({ args }) => args.some((each) => typeof each !== "string"))).toEqual([]);
  expect(calls.filter(({ name, result }) => name !== "LMSGetValue" && result !== "true")).toEqual([]);
  return written(page);
}

test("a package is launched, left, resumed and finished with the score that grade gives", async ({ page, web }) => {
  const statement = "Is $\\pmb{x} \\le \\frac12$?";
  const exercises = [{ title: markup, statement, problem }, { generate: { rows: 2, columns: 2, seed: "student" } }];
  install(web, { title: markup, statement: markup, exercises });

  let frame = await launch(page);
  let tutor = tutorIn(frame);
  await tutor.cell("0,0").waitFor();
  expect(await written(page)).toMatchObject({ "cmi.core.lesson_status": "incomplete", "cmi.core.exit": "suspend" });
  expect(await written(page)).not.toHaveProperty(["cmi.core.score.raw"]);
  await expect(frame.getByRole("heading", { level: 2 })).toHaveText([markup, markup]);
  await expect(frame.locator(".statement mfrac")).toBeVisible();
  await expect(tutor.button("Start again")).toHaveCount(0);
  await tutor.cell("2,1").click();
  await tutor.cell("1,1").click();
  expect((await page.evaluate("calls")).at(-1).name).toBe("LMSCommit");
  const first = await leave(page);
  expect(first["cmi.core.session_time"]).toMatch(/^\d{2,4}:[0-5]\d:[0-5]\d$/);

  await moodle.changeComputer(page);
  frame = await launch(page);
  tutor = tutorIn(frame);
  await expect(tutor.cell("0,0")).toHaveAttribute("data-value", "12");
  await tutor.button("Optimal").click();
  expect(await written(page)).toMatchObject({ "cmi.core.score.raw": "45", "cmi.core.lesson_status": "incomplete" });
  await tutor.button("Next exercise").click();
  await tutor.button("Solve the rest").click();
  await frame.getByText("Hand in your work").click();
  await expect(frame.getByText("Your course gets your score by itself")).toBeVisible();
  const submission = await downloaded(page, tutor.button("Download my submission"));
  await tutor.button("Undo").click();
  const second = await leave(page);
  // One mistake in the first exercise, and the tutor did all of the second. Looking back costs nothing.
  expect(second).toMatchObject({ "cmi.core.score.raw": "45", "cmi.core.lesson_status": "completed" });
  expect(second["cmi.suspend_data"].length).toBeLessThan(4000);
  const { results } = run(["grade", test.info().outputPath("exercise.yaml"), submission.path, "--json"]).json;
  expect(results).toMatchObject([{ student: "s1729", score: 0.45, finished: true, mistakes: 1, flags: [] }]);

  frame = await launch(page);
  await expect(frame.getByText("opened this for review")).toBeVisible();
  await tutorIn(frame).button("Redo").click();
  expect(await leave(page)).toEqual({});
});

test("a refused save, work that does not fit and newer state are told, and lose nothing", async ({ page, web }) => {
  install(web, { problem });
  let frame = await launch(page);
  const tutor = tutorIn(frame);
  await page.evaluate("refused = 'LMSCommit'");
  await tutor.cell("2,1").click();
  await expect(frame.getByRole("alert")).toContainText("did not take your last move");
  const { bytes } = await downloaded(page, tutor.button("Download my work"));
  expect(JSON.parse(bytes)).toEqual({
    format: 1,
    rules: 2,
    exercise: expect.any(String),
    student: "s1729",
    moves: [{ pivot: [2, 1] }],
  });
  await page.evaluate("refused = null");
  await tutor.cell("1,1").click();
  await expect(frame.getByRole("alert")).toHaveCount(0);

  // Wrong pivots at random do not compress, and these leave the state just short of the limit.
  const { assignmentFrom, encodeState } = await import(urlOf("build/exercise-file.js"));
  const assignment = assignmentFrom({ problem });
  const moves = [];
  const state = () => encodeState(assignment, { student: "s1729", at: 0, parts: [{ moves }] });
  while (state().length <= 4000) moves.push({ pivot: [(moves.length ** 3 * 7919) % 1_000_003, 9] });
  frame = await launch(page, { lesson_status: "incomplete" }, state());
  await tutor.cell("1,1").click();
  await expect(frame.getByRole("alert")).toContainText("too long for your course to keep");
  await expect(tutor.button("Download my work")).toBeVisible();
  expect(Object.keys(await written(page))).toContain("cmi.core.score.raw");
  expect(Object.keys(await written(page))).not.toContain("cmi.suspend_data");

  frame = await launch(page, { lesson_status: "incomplete" }, "2.from-the-future");
  await expect(frame.getByRole("alert")).toContainText("format 2");
  await tutor.cell("1,1").click();
  expect(Object.keys(await leave(page)).sort()).toEqual(["cmi.core.exit", "cmi.core.session_time"]);

  await page.goto("https://lms.test/sco/index.html");
  await expect(page.getByText("No course answered")).toBeVisible();
});
