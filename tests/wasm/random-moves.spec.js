import { expect, test } from "@playwright/test";
import { exercises } from "../../site/app/practise/set-exercises.ts";
import { skillAtFault } from "../../site/app/practise/skills/skills.ts";
import { loadEngine } from "../support/project.js";
import { rounds, seedOf, studentWith } from "../support/random-student.js";

const layouts = ["standard", "textbook", "bottom", "extended", "dictionary"];

const standing = (session) =>
  JSON.stringify([session.stateAfter(session.progress.steps), session.progress, session.feedback]);

test("under random moves, undos and reloads no task breaks, and replay gives the same state", async () => {
  test.setTimeout(120_000 * rounds);
  const engine = await loadEngine();
  const runs = exercises.flatMap((each) => Array.from({ length: rounds }, (_, round) => [each, seedOf(each) + round]));
  for (const [given, seed] of runs) {
    const exercise = { layout: layouts[seed % layouts.length], ...given };
    const nextMove = studentWith(seed);
    let session = engine.open(exercise);
    for (let count = 1; count <= 45; count++) {
      const move = nextMove(session);
      const where = `${exercise.id}, seed ${seed}, move ${count}: ${JSON.stringify(move)}`;
      const before = standing(session);
      try {
        const feedback = session.play(move);
        const { verdict } = feedback;
        const judged = { exercise, move, feedback, step: session.step };
        if (verdict === "wrong" && exercise.method !== "free" && skillAtFault(judged).length === 0)
          throw new Error(`the mistake ${feedback.code} belongs to no skill`);
        if (move.auto && verdict === "wrong") throw new Error("the tutor's own step is wrong");
        session.workingAfter(session.progress.steps);
      } catch (error) {
        const isRefusal = error.name === "InputError" && error.code !== "internal" && !move.auto && !move.hint;
        if (!isRefusal || standing(session) !== before) throw new Error(where, { cause: error });
      }
      if (count % 15 > 0) continue;
      const reloaded = engine.open(exercise, JSON.parse(JSON.stringify(session.moves)));
      expect(standing(reloaded), where).toBe(standing(session));
      session.close();
      session = reloaded;
    }
    session.close();
  }
});
