/** A student's moves, played again in the engine. */

import { InputError } from "../../../wasm/exports.ts";
import type { Engine, Exercise, Feedback, Move, Rules } from "../../../wasm/index.ts";
import { say } from "../messages.ts";

export interface ReplayedMove {
  move: Move;
  /** The move in a few words. */
  action: string;
  feedback: Feedback;
  /** It was wrong, or only allowed in a strict exercise. */
  mistake: boolean;
}

export interface Replay {
  exercise: Exercise;
  moves: ReplayedMove[];
  score: number;
  /** It has been finished, though perhaps undone since. */
  finished: boolean;
  /** False for an exercise that asks nothing. */
  counts: boolean;
}

/** All of a replay that a grade needs. */
export interface Outcome extends Omit<Replay, "exercise" | "moves"> {
  mistakes: Feedback[];
  /** The tutor, and not the student, finished it. */
  shown: boolean;
  /** False if the moves look as if they were made in another exercise. */
  fits: boolean;
}

declare module "../../../wasm/types.ts" {
  interface Queries {
    replay: [request: { exercise: Exercise; moves: readonly Move[]; rules?: Rules }, reply: Outcome];
  }
}

const longestAnswer = 200;

function answerText(answer: unknown): string {
  if (Array.isArray(answer)) return answer.map(answerText).join(answer.some(Array.isArray) ? "; " : ", ");
  if (typeof answer !== "object" || answer === null)
    return String(answer)
      .trim()
      .replace(/\s*\n\s*/g, "; ");
  return Object.entries(answer)
    .map(([name, value]) => `${name} ${answerText(value)}`)
    .join("; ");
}

/** In the order in which a session looks at a move's fields. */
function actionOf(move: Move): string {
  const { undo, redo, fill, hint, auto, declare, pivot, answer = move } = move as Record<string, unknown>;
  if (undo === true) return say("move.undo");
  if (redo === true) return say("move.redo");
  if (Array.isArray(fill)) return fill.join() ? say("move.fill", { steps: fill.join(", ") }) : say("move.fill-nothing");
  if (hint === true) return say("move.hint");
  if (auto === true) return say("move.auto");
  const text = answerText(declare || pivot || answer);
  const given = `${text.slice(0, longestAnswer)}${text.length > longestAnswer ? "…" : ""}`;
  return say(declare ? "move.declare" : pivot ? "move.pivot" : "move.answer", { given });
}

/** Throws InputError for a move that the exercise does not have. The tutor records no such move. */
export function replay(engine: Engine, exercise: Exercise, moves: readonly Move[], rules?: Rules): Replay {
  const session = engine.open(exercise);
  try {
    const counts = !session.progress.finished;
    const replayed = moves.map((move, at) => {
      const before = session.progress.mistakes;
      try {
        const feedback = session.replay(move, rules);
        return {
          move: session.moves[at] as Move,
          action: actionOf(move),
          feedback,
          mistake: session.progress.mistakes > before,
        };
      } catch (error) {
        if (!(error instanceof InputError) || error.code === "internal") throw error;
        const message = say("grade.bad-move", { number: at + 1, cause: error.message });
        throw new InputError({ code: "bad-move", message });
      }
    });
    const { score, hasFinished: finished } = session.progress;
    return { exercise, moves: replayed, score, finished, counts };
  } finally {
    session.close();
  }
}

/** The same in one call, which takes half the time. */
export function outcomeOf(engine: Engine, exercise: Exercise, moves: readonly Move[], rules?: Rules): Outcome {
  try {
    return engine.ask("replay", { exercise, moves, rules });
  } catch (error) {
    // This finds the move that is at fault.
    replay(engine, exercise, moves, rules);
    throw error;
  }
}
