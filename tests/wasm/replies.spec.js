// Holds the engine's replies to their TypeScript types, in both directions. The types are gathered in replies/kinds.ts.

import { expect, test } from "@playwright/test";
import { caseOf, loadEngine } from "../support/project.js";
import { rounds } from "../support/random-student.js";
import { boundIn, classesIn, loadExports } from "./embind.js";
import { choicesIn, collectReplies } from "./replies/collect.js";
import { declaredShapes, misfitOf } from "./replies/shapes.js";

/** The wrapper adds the traps. The engine can write a block with a matrix, but no task has one. */
const neverSent = /^Feedback\.traps$|kind: "matrix"/;

const inWords = (kind, { path, fault }) => `${[kind, ...path].join(" > ")} ${fault}`;

test("the types declare exactly the exports, tasks and queries that the engine has", async () => {
  const exports = await loadExports();
  const { tasks, queries } = choicesIn(exports);
  const kinds = [...declaredShapes().shapes.keys()].map((kind) => kind.split(" "));
  const namesAfter = (call) => kinds.flatMap(([first, name]) => (first === call ? name : []));
  expect(new Set(namesAfter("Session.open")), "Tasks").toEqual(new Set(tasks));
  expect(new Set(namesAfter("ask")), "Queries").toEqual(new Set(queries));

  const methods = classesIn(exports).flatMap((owner) =>
    boundIn(exports[owner].prototype).map(([name]) => `${owner}.${name}`),
  );
  const functions = boundIn(exports).map(([name]) => name);
  expect(new Set(kinds.map(([call]) => call)), "Replies").toEqual(new Set(["error", ...functions, ...methods]));
});

test("every reply fits its type, and every declared field is in some reply", async () => {
  test.setTimeout(120_000 * rounds);
  const { shapes, fields } = declaredShapes();
  const unseen = new Set([...shapes.keys(), ...fields]);
  const misfits = new Map();
  await collectReplies(await loadExports(), await loadEngine(), (kind, value, request) => {
    const met = [];
    const misfit = shapes.has(kind) ? misfitOf(value, shapes.get(kind), met) : { path: [], fault: "has no type" };
    // A task that declares its working or its preview must have one.
    if (value !== null || !shapes.get(kind)?.options) unseen.delete(kind);
    for (const field of met) unseen.delete(field);
    const fault = misfit && inWords(kind, misfit).replace(/ > \d+/g, "[]");
    if (fault && !misfits.has(fault)) misfits.set(fault, JSON.stringify(request));
  });
  const faults = "Each fault, with the first request that showed it. Mend wasm/types.ts or the topic's types.ts.";
  expect(Object.fromEntries(misfits), faults).toEqual({});
  const advice = "No reply had these. Delete them from the types, or add a request to tests/wasm/replies/samples.";
  const unexplained = [...unseen].filter((name) => !neverSent.test(name));
  expect(unexplained, advice).toEqual([]);
});

test("a reply with a missing, extra or wrongly typed field does not fit, however deep the field is", async () => {
  const shape = declaredShapes().shapes.get("Solver.advance");
  const [reply] = (await loadEngine()).solveInSlices({ problem: caseOf("lp", "brewery").text }, 1e6);
  const faultAfter = (change) => {
    const doctored = structuredClone(reply);
    change(doctored.answer);
    const misfit = misfitOf(doctored, shape);
    return misfit && inWords("reply", misfit).replace("reply > answer > ", "");
  };
  const changes = {
    "notes is missing": (answer) => delete answer.notes,
    "otherOptima > complete is missing": (answer) => delete answer.otherOptima.complete,
    "words > summary > tone is not declared": (answer) => Object.assign(answer.words.summary, { tone: "glad" }),
    "status is not Status": (answer) => Object.assign(answer, { status: "best" }),
    "objective is not string | undefined": (answer) => Object.assign(answer, { objective: null }),
    "x > x1 is not string": (answer) => Object.assign(answer.x, { x1: 40 }),
    "words > proof is not Sentence[]": (answer) => Object.assign(answer.words, { proof: {} }),
    // Each of these two fields is declared, but in another option of the union.
    "words > summary > parts > 0 > name is not declared": (answer) =>
      answer.words.summary.parts.unshift({ number: "1", name: "x" }),
  };
  expect(faultAfter(() => {})).toBeUndefined();
  expect(Object.values(changes).map(faultAfter)).toEqual(Object.keys(changes));
});
