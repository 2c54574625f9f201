/** The steps of a run that stand, each with what the tutor said of it. Wrong and undone moves leave no trace. */

import { type Engine, type Exercise, type Feedback, InputError, type Move, type Working } from "../../../wasm/index.ts";
import { say } from "../messages.ts";

/** Of the states' JSON. A run that has more would fill hundreds of pages. */
const mostCharacters = 4_000_000;
const mostSteps = 2000;

export interface Position<State> {
  state: State;
  /** The kind of step that is asked for here. */
  stepKind?: string;
  /** The step from here to the next position. The last has neither. */
  said?: Feedback;
  working?: Working | null;
  /** What the student answered. In the last position, an answer that did not lead on. */
  answer?: unknown;
}

export interface Transcript<Setup = unknown, State = object> {
  exercise: Exercise;
  setup: Setup;
  positions: [Position<State>, ...Position<State>[]];
  finished: boolean;
}

function tooLong(): InputError {
  return new InputError({ code: "too-many-steps", message: say("document.too-long") });
}

/** An exercise that leaves its first steps to the tutor has them made unseen, so they are made again. */
function openingSteps(engine: Engine, exercise: Exercise, count: number): Feedback[] {
  if (count === 0) return [];
  const session = engine.open({ ...exercise, steps: undefined, solutions: true });
  const said = Array.from({ length: count }, () => session.play({ auto: true }));
  session.close();
  return said;
}

/** Without `moves`, the tutor plays to the end. Throws InputError. */
export function transcriptOf(engine: Engine, given: Exercise, moves?: readonly Move[]): Transcript {
  const exercise = moves ? given : { ...given, solutions: true };
  const session = engine.open<unknown, object>(exercise);
  try {
    const said = openingSteps(engine, exercise, session.progress.steps);
    const answers: unknown[] = [];
    const play = (move: Move): void => {
      const before = session.progress.steps;
      const feedback = session.replay(move);
      if ("answer" in Object(move)) answers[before] = (move as { answer: unknown }).answer;
      else if (feedback.byTutor) answers[before] = undefined;
      const made = session.progress.steps - before;
      if (made <= 0 || feedback.code === "redo") return;
      said.splice(before, Infinity, ...[feedback, ...(feedback.filledIn ?? [])].slice(-made));
      answers.length = before + 1;
    };
    for (const move of moves ?? []) play(move);
    while (!moves && !session.progress.finished && said.length <= mostSteps) play({ auto: true });

    const { steps, finished, stepKind } = session.progress;
    if (steps > mostSteps) throw tooLong();
    let room = mostCharacters;
    const positions = Array.from({ length: steps + 1 }, (_, at) => {
      const state = session.stateAfter(at);
      room -= JSON.stringify(state).length;
      if (room < 0) throw tooLong();
      const answer = answers[at];
      if (at === steps) return { state, stepKind, answer };
      return { state, stepKind: said[at]?.stepKind, answer, said: said[at], working: session.workingAfter(at + 1) };
    });
    return { exercise, setup: session.setup, positions: positions as Transcript["positions"], finished };
  } finally {
    session.close();
  }
}

/** Some of a run's positions, at least one, whose states the caller knows to be of this type. */
export function partOf<Setup, State>(run: Transcript<Setup>, from: number, to?: number): Transcript<Setup, State> {
  return { ...run, positions: run.positions.slice(from, to) as Transcript<Setup, State>["positions"] };
}
