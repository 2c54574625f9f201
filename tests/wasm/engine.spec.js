import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { caseOf, loadEngine, pathOf } from "../support/project.js";
import { boundIn, loadExports } from "./embind.js";

const brewery = { problem: caseOf("lp", "brewery").text };

/** The members of an interface in exports.ts, as "name/number of parameters". */
function declared(name) {
  const body = new RegExp(`interface ${name} {([^}]*)}`).exec(readFileSync(pathOf("wasm/exports.ts"), "utf8"))[1];
  return [...body.matchAll(/^ {2}(\w+)\((.*)\):/gm)].map(([, member, parameters]) => [
    member,
    parameters ? parameters.split(",").length : 0,
  ]);
}

test("the hand-written types list exactly what Embind exports", async () => {
  const exports = await loadExports();
  expect(boundIn(exports).sort()).toEqual(declared("Exports").sort());
  for (const name of ["Session", "Solver"]) {
    const methods = declared(`${name}Handle`).filter(([member]) => member !== "delete");
    expect(boundIn(exports[name].prototype).sort()).toEqual(methods.sort());
  }
});

test("replaying a session's moves restores it", async () => {
  const engine = await loadEngine();
  const session = engine.open(brewery);
  const moves = [{ pivot: [3, 1] }, { hint: true }, { auto: true }, { pivot: [1, 1] }, { undo: true }, { hint: true }];
  for (const move of moves) session.play(move);
  expect(() => session.play({ leap: 1 })).toThrow("A move must be");
  const again = engine.open(brewery, session.moves);
  expect(again.moves).toEqual(moves);
  expect([again.state, again.progress, again.feedback]).toEqual([session.state, session.progress, session.feedback]);
  expect(() => engine.open(brewery, Array(10_001).fill({ hint: true }))).toThrow("10,000 moves");
});

test("bad input of any shape is an error with a code, and the engine goes on working", async () => {
  const engine = await loadEngine();
  let nested = [];
  for (let depth = 0; depth < 1000; depth++) nested = [nested];
  const problems = ["", "\0", "max \uD800", "(".repeat(1e5), `max ${"9".repeat(2000)}x`, "max x\nx <= 1e99999"];
  for (const exercise of [
    null,
    7,
    {},
    { problem: 7 },
    { ...brewery, basis: nested },
    ...problems.map((problem) => ({ problem })),
  ]) {
    expect(() => engine.open(exercise)).toThrow(
      expect.objectContaining({ code: expect.not.stringMatching("internal") }),
    );
  }
  expect(engine.solve(brewery).objective).toBe("380");
});

test("closed sessions, refused ones and abandoned solves leave no memory behind", async () => {
  const engine = await loadEngine();
  const work = () => {
    engine.open(brewery, Array(5).fill({ auto: true })).close();
    expect(() => engine.open({ ...brewery, method: "dual-simplex" })).toThrow();
    const [first] = engine.solveInSlices(brewery, 0);
    expect(first.answer).toBeNull();
  };
  work();
  const before = engine.heapInUse;
  for (let round = 0; round < 100; round++) work();
  expect(engine.heapInUse).toBeLessThanOrEqual(before + 256);
});
