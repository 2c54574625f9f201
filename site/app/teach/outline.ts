import type { Engine, Sentence } from "../../../wasm/index.ts";
import { fitsByHand } from "../../core/exercise-file/check.ts";
import { sampleOf, type WrittenExercise } from "../../core/exercise-file/index.ts";
import { inputOf } from "./edited-assignment.ts";

/** What the engine finds in an exercise, for the form to offer. */
export interface Outline {
  stepKinds: string[];
  variables: string[];
  rows: string[];
  /** The rows that can be broken either way. */
  equations: string[];
  /** How a typed linear program ends, so that its author sees a slip of the keys. */
  answer: Sentence | null;
}

/** What cannot be found while the exercise has a fault stays as it was `before`. */
export function outlineOf(engine: Engine, exercise: WrittenExercise, before: Outline): Outline {
  const outline: Outline = { ...before, answer: null };
  try {
    const sample = { ...sampleOf(engine, exercise), steps: undefined };
    if (inputOf(sample.task) !== "table") {
      const reading = engine.read(sample);
      const { variables, constraints } = reading.problem;
      if (!fitsByHand(reading)) return outline;
      outline.variables = variables.map(({ name }) => name);
      outline.rows = constraints.map(({ name }) => name);
      outline.equations = constraints.flatMap(({ name, relation }) => (relation === "=" ? name : []));
      const { problem, problemFormat, direction } = sample;
      if (!exercise.generate) outline.answer = engine.solve({ problem, problemFormat, direction }).words.summary;
    }
    const session = engine.open(sample);
    outline.stepKinds = session.progress.stepKinds;
    session.close();
  } catch {
    // The check of the exercise names the fault.
  }
  return outline;
}
