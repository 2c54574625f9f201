import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { seeded } from "../../support/problems.js";
import { caseOf, pathOf, urlOf } from "../../support/project.js";

const oddValues = [null, true, -1, 0, 2.5, 1e300, "", "optimal", "__proto__", "\ud800", [], [[]], {}, [1, 2, 3]];
const oddFields = ["format", "student", "seed", "parts", "moves", "pivot", "declare", "row", "fill", "undo", "answer"];

test("no mutation of a submission crashes the grader, leaks, or scores outside 0 to 1", async () => {
  const { Grader, loadEngine } = await import(urlOf("dist/engine.js"));
  const engine = await loadEngine();
  const between = seeded(20);
  const below = (count) => between(0, count - 1);
  const pick = (items) => items[below(items.length)];
  const holders = (value) =>
    typeof value === "object" && value ? [value, ...Object.values(value).flatMap(holders)] : [];

  const pivots = caseOf("pivots", "brewery").steps.map(({ pivot }) => ({ pivot }));
  const moves = [{ pivot: [3, 1] }, { hint: true }, { auto: true }, { undo: true }, ...pivots, { declare: "optimal" }];
  const sound = { format: 1, student: "Zoë", parts: [{ moves }, { seed: 7, moves: [{ fill: ["pivot"] }] }] };
  const exercises = [{ problem: caseOf("lp", "brewery").text }, { generate: { rows: 2, columns: 2 } }];

  const withOddField = () => {
    const data = structuredClone(sound);
    const holder = pick(holders(data));
    holder[below(3) ? pick(Object.keys(holder)) : pick(oddFields)] = pick(oddValues);
    return Buffer.from(JSON.stringify(data));
  };
  const withOddBytes = () => {
    const bytes = [...Buffer.from(JSON.stringify(sound))];
    const [at, from] = [below(bytes.length), below(bytes.length)];
    bytes.splice(at, pick([0, 1, 5, 999]), ...pick([[], [below(256)], bytes.slice(from, from + 20)]));
    return Buffer.from(bytes);
  };
  const deep = `{"parts":[{"moves":[{"pivot":${"[".repeat(1e5)}${"]".repeat(1e5)}}]}]}`;

  const grader = new Grader(engine, { exercises });
  expect(grader.add({ file: "sound", bytes: Buffer.from(JSON.stringify(sound)) })).toMatchObject({ mistakes: 1 });
  const before = engine.heapInUse;
  grader.add({ file: "deep", bytes: Buffer.from(deep) });
  for (let i = 0; i < 1500; i++) {
    const bytes = (i % 2 ? withOddField : withOddBytes)();
    grader.add({ file: bytes.toString("latin1"), bytes });
  }
  const refused = grader.results.filter(({ error }) => error);
  const graded = grader.results.filter(({ error }) => !error);
  expect(refused.filter(({ error }) => error.code === "internal" || error.message.length > 300)).toEqual([]);
  expect(graded.filter(({ score }) => !(score >= 0 && score <= 1))).toEqual([]);
  expect(Math.min(refused.length, graded.length)).toBeGreaterThan(200);
  expect(engine.heapInUse - before).toBeLessThan(100_000);
});

// The optimum is z = 12 at (4, 0), with the shadow prices 3 and 0.
const problem = "max 3x + 2y\nx + y <= 4\nx + 3y <= 6";
const answer = (given) => ({ answer: given });
const onePivot = [{ pivot: [2, 1] }, { pivot: [1, 1] }, { declare: "optimal" }];
const tableaux = (z) => `0 -3 -2 0 0\n4 1 1 1 0\n6 1 3 0 1\n\n${z} 0 1 3 0\n4 1 1 1 0\n2 0 2 -1 1`;

/** An exercise, a wrong move, and then the moves that finish it. */
const worked = [
  [{ task: "pivot" }, ...onePivot],
  [{ task: "primal-dual" }, ...onePivot],
  [{ task: "pivot", method: "two-phase", problem: "min x\nx >= 2", steps: ["signs"] }, answer([]), answer(["1"])],
  [{ task: "pivot", method: "revised", steps: ["step"] }, answer([["6"]]), answer([["4"]])],
  [{ task: "paper" }, answer(tableaux(13)), answer(tableaux(12))],
  [{ task: "standard-form", steps: ["objective"] }, answer("min 3x + 2y"), answer("min -3x - 2y")],
  [{ task: "graphical", steps: ["optimum"] }, answer([["3", "1", "11"]]), answer([["4", "0", "12"]])],
  [{ task: "dual" }, answer("max 4u + 6v\nu + v >= 3\nu + 3v >= 2"), answer("min 4u + 6v\nu + v >= 3\nu + 3v >= 2")],
  [{ task: "dual-solution", steps: ["tableau"] }, answer([["-3", "0"]]), answer([["3", "0"]])],
  [{ task: "sensitivity", questions: [{ ask: "shadow-price", of: "r1" }] }, answer([["2"]]), answer([["3"]])],
  [
    { task: "what-if", change: { rhs: { r1: 8 } }, steps: ["pivot"] },
    { pivot: [1, 2] },
    { pivot: [2, 3] },
    onePivot[2],
  ],
  [{ task: "model" }, answer("max 3x + 2y\nx + y <= 4"), answer("max 3x + 2y\n2x + 2y <= 8\nx + 3y <= 6")],
  [
    { task: "transport", problem: ",A,B,supply\nP,5,1,3\nQ,1,5,4\ndemand,5,2,", steps: ["shift"] },
    answer({ amount: "3" }),
    answer({ amount: "2" }),
  ],
  [
    { task: "hungarian", problem: "1,2\n4,3", steps: ["assign"] },
    answer({
      cells: [
        [1, 2],
        [2, 1],
      ],
    }),
    answer({
      cells: [
        [1, 1],
        [2, 2],
      ],
    }),
  ],
];

test("in every kind of task, own work earns all, undo erases no mistake, and the tutor's steps earn nothing", async () => {
  const { Grader, loadEngine } = await import(urlOf("dist/engine.js"));
  const engine = await loadEngine();
  const schema = readFileSync(pathOf("dist/exercise.schema.json"), "utf8");
  const tasks = JSON.parse(schema).$defs.fields.properties.task.enum;
  const explorers = ["duality", "report"];
  expect(tasks.sort()).toEqual([...new Set([...worked.map(([{ task }]) => task), ...explorers])].sort());

  for (const [exercise, wrong, ...right] of worked) {
    const grader = new Grader(engine, { exercises: [{ problem, ...exercise }] });
    const expectGrade = (moves, grade) => {
      const bytes = Buffer.from(JSON.stringify({ format: 1, student: "a", score: 1, moves }));
      expect.soft(grader.add({ file: "", bytes }), JSON.stringify([exercise, moves])).toMatchObject(grade);
    };
    const tutors = right.map(() => ({ auto: true }));
    const undos = right.map(() => ({ undo: true }));
    expectGrade([], { score: 0, finished: false, mistakes: 0 });
    expectGrade(right, { score: 1, finished: true, mistakes: 0 });
    expectGrade([wrong, { undo: true }, ...right], { score: 0.9, finished: true, mistakes: 1 });
    expectGrade(tutors, { score: 0, finished: true, mistakes: 0 });
    expectGrade([...tutors, ...undos, ...right], { score: 0, finished: true, mistakes: 0 });

    // An answer of the wrong shape is wrong or is refused. It is never right, and never a fault of the program's.
    const [[field, sound]] = Object.entries(right[0]);
    const within = (odd) => (sound.constructor === Object ? { [Object.keys(sound)[0]]: odd } : [[odd]]);
    for (const odd of [...oddValues, ...oddValues.map(within)]) {
      const file = JSON.stringify({ moves: [{ [field]: odd }] });
      const { error, score = 0 } = grader.add({ file, bytes: Buffer.from(file) });
      expect
        .soft({ internal: error?.code === "internal", score }, `${exercise.task} ${file}`)
        .toEqual({ internal: false, score: 0 });
    }
  }
});

test("a submission that was pasted into a message or a text box is graded like the file", async () => {
  const { Grader, loadEngine } = await import(urlOf("dist/engine.js"));
  const grader = new Grader(await loadEngine(), { exercises: [{ task: "model", problem }] });
  const text = JSON.stringify({ format: 1, student: "A & B", moves: [answer(problem)] });
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const wrappings = [
    `Here is my work:\r\n\`\`\`json\r\n${text}\r\n\`\`\`\r\nThanks`,
    `${text}\nSent from a phone`,
    `<html><body><p>${escaped}</p></body></html>`,
    escaped.replaceAll('"', "&quot;"),
    text.replace(/"(.*?)"/g, "“$1”"),
  ];
  for (const file of wrappings)
    expect(grader.add({ file, bytes: Buffer.from(file) })).toMatchObject({ student: "A & B", score: 1 });
});
