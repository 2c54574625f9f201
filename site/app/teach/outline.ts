import type { Engine, Sentence } from "../../../wasm/index.ts";
import { sampleOf, type WrittenExercise } from "../../core/exercise-file/index.ts";
import type { ProblemNames } from "../../ui/form/task-form.ts";
import { formOf } from "./task-forms.ts";

/** What the engine finds in an exercise, for the form to offer. */
export interface Outline extends ProblemNames {
  stepKinds: string[];
  answer: Sentence | null;
}

export const emptyOutline: Outline = { variables: [], rows: [], equations: [], stepKinds: [], answer: null };

/** What cannot be found while the exercise has a fault stays as it was `before`. */
export function outlineOf(engine: Engine, exercise: WrittenExercise, before: Outline): Outline {
  const { problem } = formOf(exercise);
  const outline: Outline = { ...before, answer: null };
  try {
    const sample = { ...sampleOf(engine, exercise), steps: undefined };
    const names = problem.names?.(engine, sample);
    // It is too large to work by hand.
    if (names === null) return outline;
    Object.assign(outline, names);
    if (problem.answer && !exercise.generate) outline.answer = problem.answer(engine, sample);
    const session = engine.open(sample);
    outline.stepKinds = session.progress.stepKinds;
    session.close();
  } catch {
    // The check of the exercise names the fault.
  }
  return outline;
}
