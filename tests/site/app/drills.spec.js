import { expect, test } from "@playwright/test";
import { withTrap } from "../../../site/app/practise/drills/aim.ts";
import { drillAt, drillExercise } from "../../../site/app/practise/drills/drill.ts";
import { drillTopics, levelWords } from "../../../site/app/practise/drills/drill-topics.ts";
import { skills, skillsShown, weakSpots } from "../../../site/app/practise/skills/skills.ts";
import { mergedTries, standingOf } from "../../../site/app/practise/skills/tries.ts";
import { loadEngine } from "../../support/project.js";

const levels = Object.keys(levelWords);

/** Each step of the tutor's own run: the state before it, its feedback, and the skills that it would count for. */
function stepsOf(engine, exercise) {
  const session = engine.open(exercise);
  const steps = [];
  while (!session.progress.finished) {
    const [move, state] = [{ auto: true }, session.state];
    expect(session.play(move).verdict, exercise.problem).toBe("correct");
    const { feedback, step } = session;
    steps.push({ ...feedback, state, exercise, shown: skillsShown({ exercise, move, feedback, step }) });
  }
  session.close();
  return steps;
}

test("every recipe of every drill gives a problem that can be finished", async () => {
  const engine = await loadEngine();
  for (const [topic, { levels: recipes }] of drillTopics) {
    for (const level of levels) {
      for (const seed of recipes[level].keys()) {
        const steps = stepsOf(engine, drillExercise(engine, { topic, level, seed }));
        expect(
          steps.flatMap(({ shown }) => shown),
          `${topic} ${level} ${seed}`,
        ).not.toEqual([]);
      }
    }
  }
});

const numberOf = (text) => text.split("/").reduce((top, bottom) => top / bottom) * 1;
const differ = (values) => Math.max(...values) - Math.min(...values) > 1e-9;

/** A test of the tableau's numbers at a pivot, in that stage. Row 0 has the costs, and column 0 the constants. */
const atPivot =
  (stages, holds) =>
  ({ state, pivot = state.chosen, stage = "arithmetic" }) => {
    if (!pivot || !stages.includes(stage)) return false;
    const [costs, ...rows] = state.tableau.map((row) => row.map(numberOf));
    const [own, k] = [rows[pivot[0] - 1], pivot[1]];
    const ratios = rows.flatMap((row) => (row[k] > 0 ? row[0] / row[k] : []));
    return holds({ costs, rows, own, k, ratios, basis: state.basis });
  };
const asks =
  (...kinds) =>
  ({ stepKind }) =>
    kinds.includes(stepKind);
const clearsRows = atPivot(["arithmetic"], ({ costs, rows, own, k }) =>
  [costs, ...rows].some((row) => row !== own && row[k] !== 0),
);
const hasSigns = ({ exercise }) => /free/.test(exercise.problem) && /<= 0/.test(exercise.problem);
const dualStages = ["dual-simplex", "phase-1"];

/** What a step must be like to put each skill to the test. It is read off the numbers, with no verdict. */
const trapOf = {
  drawing: asks("line", "side", "region"),
  vertices: asks("vertices", "ending", "optimum"),
  substitution: (step) => asks("variables")(step) && hasSigns(step),
  slacks: asks("equations"),
  "first-tableau": asks("objective", "tableau"),
  entering: atPivot(["simplex"], ({ costs, basis }) =>
    costs.some((cost, k) => k > 0 && cost >= 0 && !basis.includes(k)),
  ),
  "zero-ratios": atPivot(["simplex"], ({ ratios }) => ratios.includes(0) && differ(ratios)),
  "ratio-rows": atPivot(["simplex"], ({ rows, k }) => rows.some((row) => row[k] <= 0)),
  "ratio-test": atPivot(["simplex"], ({ ratios }) => differ(ratios)),
  endings: ({ stepKind, pivot }) => stepKind === "pivot" && !pivot,
  "first-basis": atPivot(["phase-0"], ({ rows, k, basis }) => basis.some(Boolean) || rows.some((row) => row[k] === 0)),
  "dual-row": atPivot(dualStages, ({ rows }) => rows.some(([constant]) => constant >= 0)),
  "dual-ratio": atPivot(dualStages, ({ costs, own }) =>
    differ(own.flatMap((entry, k) => (k > 0 && entry < 0 ? costs[k] / entry : []))),
  ),
  scaling: atPivot(["arithmetic"], ({ own, k }) => own[k] !== 1),
  "whole-tableau": clearsRows,
  "row-operations": clearsRows,
  artificials: (step) => asks("signs", "artificials", "pricing")(step) && /[^<]= [1-9]/.test(step.exercise.problem),
  "after-phase-1": asks("feasibility", "leftover"),
  revised: asks("basis", "values", "multipliers", "costs", "entering", "column", "leaving", "step"),
  "dual-signs": hasSigns,
  "dual-shape": asks("dual"),
  "dual-theory": asks("pairing", "weak", "slackness"),
  "dual-values": asks("tableau", "q"),
  ranges: asks("rhs-range", "cost-range"),
  prices: asks("shadow-price", "slack", "reduced-cost", "force", "buy", "sell", "break-even"),
  changes: asks("work"),
  balancing: ({ stepKind, message }) => stepKind === "balance" && /dummy (row|column|source|destination)/.test(message),
  "starting-plan": asks("penalties", "cell", "amount"),
  multipliers: asks("multipliers", "adjusted", "enter"),
  loops: asks("loop", "shift", "leave", "flows"),
  conclusion: asks("conclude"),
  hungarian: asks("reduce", "cover", "adjust", "assign"),
};

test("an aimed drill has its trap, and only the steps with a trap count, for every skill and level", async () => {
  const engine = await loadEngine();
  const exerciseOf = (drill) => drillExercise(engine, drill);
  for (const aim of skills.filter(({ drill }) => drill !== "modelling")) {
    for (const level of levels) {
      // Four seeds in a row take each recipe of a level.
      for (let seed = 648_461; seed < 648_465; seed++) {
        const drill = withTrap(engine, { topic: aim.drill, level, seed, aim }, exerciseOf);
        const counted = stepsOf(engine, exerciseOf(drill)).filter(({ shown }) => shown.includes(aim.id));
        expect(counted.length > 0 && counted.every(trapOf[aim.id]), `${aim.id} ${level} ${seed}`).toBe(true);
      }
    }
  }
});

test("the revised method counts for its own skill alone, not for artificials or the tableau's ratio test", async () => {
  const steps = stepsOf(await loadEngine(), { method: "revised", problem: "max 3x + 2y\nx + y <= 4\nx + 3y <= 6" });
  expect(new Set(steps.flatMap(({ shown }) => shown))).toEqual(new Set(["revised"]));
});

const tries = (marks, from = 0) =>
  [...marks].map((mark, at) => (mark === "x" ? { at: from + at, code: "wrong" } : { at: from + at }));

test("two recent mistakes make a weak spot, four right in a row mend it, and the worst is drilled first", () => {
  const standings = { "": "untried", x: "learning", "...": "learning", "x.x...": "weak", "xx....": "secure" };
  for (const [marks, standing] of Object.entries(standings)) expect(standingOf(tries(marks)), marks).toBe(standing);

  const bySkill = { entering: tries("xx"), "zero-ratios": tries("x.x", 5), "dual-row": tries("xxx"), endings: [] };
  expect(weakSpots({ bySkill }).map(({ id }) => id)).toEqual(["dual-row", "zero-ratios", "entering"]);
  expect(drillAt(["simplex", "hard"], { bySkill }).aim.id).toBe("zero-ratios");
  expect(drillAt(["simplex", "hard", "7"], { bySkill })).toEqual({ topic: "simplex", level: "hard", seed: 7 });
  expect(() => drillAt(["simplex", "brutal"], { bySkill })).toThrow(/easy, medium, hard/);
});

test("merging two copies of the tries counts none twice, and keeps the latest eight", () => {
  const here = { bySkill: { entering: tries("xx....") } };
  const there = { bySkill: { entering: tries("...xx.", 3) } };
  expect(mergedTries(here, here)).toEqual(here);
  expect(mergedTries(here, there)).toEqual({ bySkill: { entering: tries("x....xx.", 1) } });
});
