/** What can be drilled, and the problems that each level of it has. */

import type { Recipe, WrittenExercise } from "../generating.ts";

export type Level = "easy" | "medium" | "hard";

/** A recipe for the problem, and in `fields` what the exercise has besides those of its drill. */
export type Variant = Recipe & { fields?: WrittenExercise };

/** A drill's seed picks one of its level's variants. */
export type Levels = Record<Level, Variant[]>;

/** One choice in the drills' menu "Topic". A folder of site/topics may offer several. */
export interface DrillTopic {
  title: string;
  /** The id of the lesson that teaches it. */
  lesson: string;
  /** It is chosen until the student chooses another. */
  isDefault?: true;
  exercise: WrittenExercise;
  levels: Levels;
}

/** A drill that opens the first unfinished set exercise of a task. Skills lead to it, and the menu does not. */
export interface SetDrill {
  lesson: string;
  task: string;
}
