import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { downloaded, exported, markup, problem, strictPolicy, test } from "../support/course.js";
import { tutorIn } from "../support/page.js";
import { pathOf, run, urlOf } from "../support/project.js";

/** scorm-again as the course, two frames above the package. It notes every call, for it is looser than the standard. */
function install(web, zip) {
  for (const [name, bytes] of Object.entries(unzipSync(zip))) web.files[`https://lms.test/sco/${name}`] = bytes;
  web.files["https://lms.test/scorm12.js"] = readFileSync(pathOf("node_modules/scorm-again/dist/scorm12.min.js"));
  web.files["https://lms.test/player.html"] = '<iframe src="sco/index.html" width="1200" height="660"></iframe>';
  web.files["https://lms.test/course.html"] = '<!doctype html><script src="scorm12.js"></script><body>';
  web.policies["https://lms.test"] = strictPolicy;
}

async function launch(page, core = {}, suspend_data = "") {
  await page.goto("https://lms.test/course.html");
  await page.evaluate(
    (cmi) => {
      window.lms = new window.Scorm12API({ logLevel: 5 });
      window.lms.loadFromJSON({ cmi });
      window.calls = [];
      const names = ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"];
      const noted =
        (name) =>
        (...args) => {
          const result = window.refused === name ? "false" : window.lms[name](...args);
          window.calls.push({ name, args, result });
          return result;
        };
      window.API = Object.fromEntries(names.map((name) => [name, noted(name)]));
      document.body.innerHTML = '<iframe src="player.html" width="1240" height="700"></iframe>';
    },
    { suspend_data, core: { student_id: "s1729", lesson_mode: "normal", ...core } },
  );
  return page.frameLocator("iframe").frameLocator("iframe");
}

const written = (page) =>
  page.evaluate(() =>
    Object.fromEntries(window.calls.filter(({ name }) => name === "LMSSetValue").map(({ args }) => args)),
  );

async function leave(page) {
  await page.evaluate(() => document.querySelector("iframe").setAttribute("src", "about:blank"));
  await page.waitForFunction(() => window.calls.at(-1).name === "LMSFinish");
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
  install(web, exported("scorm", JSON.stringify({ title: markup, statement: markup, exercises })));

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

  frame = await launch(page, { entry: "resume", lesson_status: "incomplete" }, first["cmi.suspend_data"]);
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

  frame = await launch(page, { lesson_mode: "review", lesson_status: "completed" }, second["cmi.suspend_data"]);
  await expect(frame.getByText("opened this for review")).toBeVisible();
  await tutorIn(frame).button("Redo").click();
  expect(await leave(page)).toEqual({});
});

test("a refused save, work that does not fit and newer state are told, and lose nothing", async ({ page, web }) => {
  install(web, exported("scorm", JSON.stringify({ problem })));
  let frame = await launch(page);
  const tutor = tutorIn(frame);
  await page.evaluate("refused = 'LMSCommit'");
  await tutor.cell("2,1").click();
  await expect(frame.getByRole("alert")).toContainText("did not take your last move");
  const { bytes } = await downloaded(page, tutor.button("Download my work"));
  expect(JSON.parse(bytes)).toEqual({ format: 1, student: "s1729", moves: [{ pivot: [2, 1] }] });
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
