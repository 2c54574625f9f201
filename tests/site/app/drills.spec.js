import { expect, test } from "@playwright/test";
import { withTrap } from "../../../site/app/practise/drills/aim.ts";
import { drillAt, drillExercise } from "../../../site/app/practise/drills/drill.ts";
import { drillTopics, levelWords, setDrills } from "../../../site/app/practise/drills/drill-topics.ts";
import { skillsShown, weakSpots } from "../../../site/app/practise/skills/skills.ts";
import { mergedTries, standingOf } from "../../../site/app/practise/skills/tries.ts";
import { loadEngine } from "../../support/project.js";
import { exportsOf, topics } from "../../support/topics.js";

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

/** Each skill that has a generated drill, with the test of a step from its topic's traps.js. */
async function aimsOf({ name }) {
  const { default: practice } = await exportsOf(`site/topics/${name}/practice.ts`);
  const file = `tests/site/topics/${name}/traps.js`;
  const { trapOf = {} } = await exportsOf(file);
  const aims = practice?.skills.filter(({ drill }) => !setDrills.has(drill)) ?? [];
  const advice = `Give each of these skills a test of a step in \`export const trapOf\` of ${file}. See tests/support/traps.js.`;
  expect(
    aims.map(({ id }) => id).filter((id) => !trapOf[id]),
    advice,
  ).toEqual([]);
  return aims.map((aim) => ({ aim, hasTrap: trapOf[aim.id], file }));
}

test("an aimed drill has its trap, and only the steps with a trap count, for every skill and level", async () => {
  const engine = await loadEngine();
  const exerciseOf = (drill) => drillExercise(engine, drill);
  for (const { aim, hasTrap, file } of (await Promise.all(topics.map(aimsOf))).flat()) {
    for (const level of levels) {
      // Four seeds in a row take each recipe of a level.
      for (let seed = 648_461; seed < 648_465; seed++) {
        const drill = withTrap(engine, { topic: aim.drill, level, seed, aim }, exerciseOf);
        const counted = stepsOf(engine, exerciseOf(drill)).filter(({ shown }) => shown.includes(aim.id));
        const rule = `${aim.id} ${level} ${seed}: some step must count, and each that does must pass its test in ${file}`;
        expect(counted.length > 0 && counted.every(hasTrap), rule).toBe(true);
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
