import { expect, test } from "@playwright/test";
import { caseOf, urlOf } from "../support/project.js";

const oddValues = [null, true, -1, 0, 2.5, 1e300, "", "optimal", "__proto__", "\ud800", [], [[]], {}, [1, 2, 3]];
const oddFields = ["format", "student", "seed", "parts", "moves", "pivot", "declare", "row", "fill", "undo", "answer"];

test("no mutation of a submission crashes the grader, leaks, or scores outside 0 to 1", async () => {
  const { Grader, loadEngine } = await import(urlOf("build/engine.js"));
  const engine = await loadEngine();
  let state = 20;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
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
