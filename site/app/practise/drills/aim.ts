/** An aimed drill must have a step at which the mistake that it is aimed at can be made. */

import { InputError } from "../../../../wasm/exports.ts";
import type { Engine, Exercise, Feedback, Move } from "../../../../wasm/index.ts";
import type { Skill } from "../../../core/practice/skill.ts";
import { say } from "../../messages.ts";
import { skillsShown } from "../skills/skills.ts";
import type { Drill } from "./drill.ts";

/** The rarest trap is in about one problem of three, so the search ends long before this. */
const mostSeedsTried = 100;
/** A seed has at most nine digits. */
const seeds = 1e9;

/** Whether a step of the tutor's own run would count for the skill. */
function hasTrap(engine: Engine, exercise: Exercise, aim: Skill): boolean {
  const session = engine.open(exercise);
  const move: Move = { auto: true };
  try {
    while (!session.progress.finished) {
      session.play(move);
      const feedback = session.feedback as Feedback;
      if (skillsShown({ exercise, move, feedback, step: session.step }).includes(aim.id)) return true;
    }
    return false;
  } finally {
    session.close();
  }
}

/**
 * The drill itself if it has its trap, or else the one with the next seed that has. So a seed still gives the problem
 * that it always gave. Throws InputError.
 */
export function withTrap(engine: Engine, drill: Drill, exerciseOf: (drill: Drill) => Exercise): Drill {
  const { aim, seed } = drill;
  if (!aim) return drill;
  for (let later = 0; later < mostSeedsTried; later++) {
    const tried = { ...drill, seed: (seed + later) % seeds };
    if (hasTrap(engine, exerciseOf(tried), aim)) return tried;
  }
  const message = say("drill.none-found", { skill: aim.name, seed });
  throw new InputError({ code: "none-found", message });
}
