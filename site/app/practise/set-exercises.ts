/** The set exercises, gathered from each topic's exercises.yaml. */

import gathered from "#gathered/exercises";
import type { ExerciseGroup, SetExercise, TopicExercises } from "../../core/set-exercise.ts";

export const groups: ExerciseGroup[] = [...(gathered as TopicExercises[])]
  .sort((a, b) => a.rank - b.rank)
  .flatMap((topic) => topic.groups);

export const exercises: SetExercise[] = groups.flatMap((group) => group.exercises);

/** What a first visit opens. */
export const firstExercise = exercises[0] as SetExercise;
