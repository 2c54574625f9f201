import { expect, test } from "@playwright/test";
import { drillAt, drillExercise } from "../../site/page/drills/drill.ts";
import { drillTopics, levelWords } from "../../site/page/drills/topics.ts";
import { skills, skillsShown, weakSpots } from "../../site/page/skills/skills.ts";
import { mergedTries, standingOf } from "../../site/page/skills/tries.ts";
import { loadEngine } from "../support/project.js";

const levels = Object.keys(levelWords);

/** The skills that the tutor's own run of the drill calls for. */
function skillsIn(engine, drill) {
  const exercise = drillExercise(engine, drill);
  const session = engine.open(exercise);
  const shown = [];
  while (!session.progress.finished) {
    const move = { auto: true };
    const feedback = session.play(move);
    expect(feedback.verdict, exercise.problem).toBe("correct");
    shown.push(...skillsShown({ exercise, move, feedback, step: session.step }));
  }
  session.close();
  return shown;
}

test("every recipe of every drill gives a problem that can be finished", async () => {
  const engine = await loadEngine();
  for (const [topic, { levels: recipes }] of drillTopics) {
    for (const level of levels) {
      for (const seed of recipes[level].keys())
        expect(skillsIn(engine, { topic, level, seed }), `${topic} ${level} ${seed}`).not.toEqual([]);
    }
  }
});

test("a drill that is aimed at a skill calls for that skill, at every level", async () => {
  const engine = await loadEngine();
  for (const aim of skills.filter(({ drill }) => drill !== "modelling")) {
    for (const level of levels) {
      for (const seed of (aim.recipes ?? [{}]).keys())
        expect(skillsIn(engine, { topic: aim.drill, level, seed, aim }), `${level} ${seed}`).toContain(aim.id);
    }
  }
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
