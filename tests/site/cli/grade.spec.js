import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { caseOf, loadEngine, run } from "../../support/project.js";

const { text } = caseOf("lp", "brewery");
const pivots = caseOf("pivots", "brewery").steps.map(({ pivot }) => ({ pivot }));
const perfect = [...pivots, { declare: "optimal" }];
const wrong = { pivot: [3, 1] };

/** Writes the files, and gives their paths. */
function saved(testInfo, files) {
  return Object.entries(files).map(([name, content]) => {
    const path = testInfo.outputPath(name);
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(path, isRaw ? content : JSON.stringify({ format: 1, ...content }));
    return path;
  });
}

test("a score comes from replay alone, and a broken file does not stop the rest", () => {
  const paths = saved(test.info(), {
    "exercise.json": { problem: text },
    "perfect.json": { student: "a", moves: perfect },
    "boast.json": { student: "b", score: 1, finished: true, moves: [] },
    "undone.json": { student: "c", moves: [wrong, pivots[0], { undo: true }, ...perfect] },
    "tutor.json": { student: "d", moves: perfect.map(() => ({ auto: true })) },
    "peek.json": { student: "e", moves: [{ auto: true }, { undo: true }, ...perfect] },
    "notepad.json": Buffer.from(`\uFEFF${JSON.stringify({ student: "é", moves: perfect }, null, 1)}\r\n`, "utf16le"),
    "cut.json": '{"format": 1, "moves": [{"piv',
    "newer.json": { format: 2, moves: [] },
    "huge.json": { student: "f", moves: [], padding: "x".repeat(2 ** 20) },
    "other.json": { student: "g", moves: [{ answer: "3" }] },
  });
  const { status, json } = run(["grade", ...paths, "absent.json", "--json"]);
  expect(status).toBe(0);
  expect(json.results).toMatchObject([
    { file: paths[1], student: "a", score: 1, finished: true, mistakes: 0, flags: [] },
    { score: 0, finished: false },
    { score: 0.9, finished: true, mistakes: 1 },
    { score: 0, finished: true, mistakes: 0 },
    { score: pivots.length / perfect.length },
    { student: "é", score: 1 },
    { file: paths[7], error: { message: expect.stringContaining("cut short") } },
    { error: { code: "unknown-version" } },
    { error: { code: "too-large" } },
    { error: { code: "bad-move", message: expect.stringContaining("Move 1") } },
    { error: { code: "unreadable-file" } },
  ]);
  expect(json.commonMistakes).toMatchObject([{ code: "ratio-not-minimal", students: 1, count: 1 }]);
  const { stdout } = run(["grade", ...paths, "--replay", " C "]);
  expect(stdout).toContain("1. Pivots on 3, 1: wrong (ratio-not-minimal)");
  expect(stdout).toContain("3. Undo");
});

test("a folder and a zip are graded into a gradebook in which names stay text", () => {
  const submission = (student) => JSON.stringify({ format: 1, student, parts: [{ moves: perfect }, { moves: [] }] });
  mkdirSync(test.info().outputPath("class"), { recursive: true });
  const [exercise] = saved(test.info(), {
    "exercise.json": { exercises: [{ problem: text }, { problem: text, rule: "bland" }] },
    "class/.DS_Store": "litter",
    "class/a.json": submission('=HYPERLINK("x"), y;@z'),
    "class/b.zip": zipSync({ "in/c.json": strToU8(submission("-2+3")), "d.json": new Uint8Array(2 ** 21) }),
    "class/e.json": { student: "single", moves: perfect },
  });
  const folder = test.info().outputPath("class");
  expect(run(["grade", exercise, folder, "--csv"]).stdout.replaceAll(`${folder}/`, "").split("\n")).toEqual([
    "file,student,score,finished,mistakes,flags,error,exercise 1,exercise 2",
    `a.json,"'=HYPERLINK(""x""), y;'@z",0.5,false,0,,,1,0`,
    "b.zip/in/c.json,'-2+3,0.5,false,0,,,1,0",
    "b.zip/d.json,,,,,,A submission may hold at most 1 MB.,,",
    'e.json,,,,,,"This is for another assignment: its number of exercises is 1, not 2.",,',
    "",
  ]);
});

test("a generated exercise is replayed on the student's problem, and a seed that is not theirs is flagged", () => {
  const problem = run(["generate", "--student", "a", "--rows", "3", "--columns", "3", "--pivots", "2"]).stdout;
  const { steps } = run(["solve", "-", "--steps", "--json"], problem).json;
  expect(steps).toHaveLength(2);
  const moves = [...steps.map(({ pivot }) => ({ pivot })), { declare: "optimal" }];
  // FNV-1a of "a", from its published test vectors.
  const seed = 0xe40c292c;
  const [own, free, ...files] = saved(test.info(), {
    "own.yaml": "generate: {rows: 3, columns: 3, pivots: 2, seed: student}",
    "free.yaml": "generate: {rows: 3, columns: 3, pivots: 2}",
    "1.json": { student: " A ", seed, moves },
    "2.json": { student: "b", seed, moves },
    "3.json": { student: "a", moves },
    "4.json": { seed: 5, moves: [] },
  });
  expect(run(["grade", own, ...files, "--json"]).json.results).toMatchObject([
    { score: 1, flags: ["same-student"] },
    { score: 1, flags: ["wrong-seed"] },
    { score: 1, flags: ["same-student"] },
    { score: 0, flags: ["no-name", "wrong-seed"] },
  ]);
  expect(run(["grade", free, ...files, "--json"]).json.results).toMatchObject([
    { score: 1, flags: ["shared-seed"] },
    { score: 1, flags: ["shared-seed"] },
    { error: { message: expect.stringContaining('no "seed"') } },
    { flags: ["no-name"] },
  ]);
});

test("a faulty exercise, and a problem that does not exist, are bad input", () => {
  const paths = saved(test.info(), { "bad.yaml": "title: T\nproblem: |\n  max x\n  x <= <", "a.json": { moves: [] } });
  expect(run(["grade", ...paths, "--json"])).toMatchObject({ status: 2, json: { error: { line: 4 } } });
  // One row and one column have two bases in all.
  const request = ["generate", "--seed", "1", "--rows", "1", "--columns", "1", "--pivots", "5", "--json"];
  expect(run(request)).toMatchObject({ status: 2, json: { error: { code: "none-found" } } });
});

test.describe("a submission for another exercise", () => {
  const mine = "max 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18";
  const moves = [{ pivot: [2, 2] }, { pivot: [3, 1] }, { declare: "optimal" }];

  async function submissionFor(exercise) {
    const session = (await loadEngine()).open(exercise);
    for (const move of moves) session.play(move);
    return { ...session.submission, student: "a" };
  }

  function gradeOf(exercise, submission, ...options) {
    const paths = saved(test.info(), { "exercise.json": exercise, "a.json": submission });
    return run(["grade", ...paths, "--json", ...options]).json.results[0];
  }

  test("gets an error, and a flagged grade on request", async () => {
    const submission = await submissionFor({ problem: mine });
    const edited = { problem: mine.replace("5y", "4y") };
    for (const other of [edited, { problem: text }, { problem: mine, rule: "bland" }, { problem: mine, hintCost: 0 }]) {
      const error = expect.objectContaining({ code: "other-exercise" });
      expect(gradeOf(other, submission)).toEqual({ file: test.info().outputPath("a.json"), error });
    }
    expect(gradeOf(edited, submission, "--any-exercise")).toMatchObject({ score: 1, flags: ["other-exercise"] });
  });

  test("is not one whose wording, layout or spelling has changed", async () => {
    const submission = await submissionFor({ problem: mine, title: "Week 1" });
    for (const same of [
      { problem: mine, title: "Week 2", statement: "Doors and windows.", layout: "textbook", decimals: true },
      { problem: "Maximise 3 x + 5.0 y\nsubject to\nx <= 4; 2y <= 12; 3x + 2y <= 18; x, y >= 0", restart: false },
      { problem: mine, task: "pivot", method: "standard", rule: "dantzig", phase0: "as-needed", hints: true },
    ])
      expect(gradeOf(same, submission)).toMatchObject({ score: 1, flags: [] });
  });

  test("is flagged if it does not say which it is for, and hardly fits", () => {
    const other = { problem: mine.replace("5y", "2y").replace("<= 18", "<= 30") };
    expect(gradeOf(other, { student: "a", moves }).flags).toEqual(["hardly-fits"]);
    const withSlips = [{ pivot: [1, 2] }, { pivot: [3, 2] }, { declare: "optimal" }, ...moves];
    expect(gradeOf({ problem: mine }, { student: "a", moves: withSlips })).toMatchObject({ mistakes: 3, flags: [] });
  });
});
