import type { Exercise } from "../../wasm/types.ts";

/** An exercise of the section Practise. No title or statement gives away how its problem ends. */
export interface SetExercise extends Exercise {
  id: string;
  title: string;
  statement: string;
}

export interface ExerciseGroup {
  title: string;
  introduction: string;
  exercises: SetExercise[];
}

/** What a topic's exercises.yaml holds. */
export interface TopicExercises {
  /** The groups of a topic with a lower rank come first. */
  rank: number;
  groups: ExerciseGroup[];
}
