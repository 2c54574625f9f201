/** The exercise that an instructor starts from. */

import { assignmentFrom, type WrittenExercise } from "../../core/exercise-file/index.ts";
import { defaultTask, kindOf, taskOf } from "../../core/tasks.ts";
import { exercises, firstExercise } from "../practise/set-exercises.ts";
import { formOf } from "./task-forms.ts";

export function exampleOf(task: string): WrittenExercise {
  const example = formOf({ task }).example ?? exercises.find((each) => taskOf(each) === task);
  if (!example) return { problem: firstExercise.problem, task };
  return assignmentFrom(example, { skipUnknown: true }).exercises[0];
}

/** With restarts on, a student could watch the tutor solve it, start again and copy. */
export function newExercise(task = defaultTask): WrittenExercise {
  return { ...exampleOf(kindOf({ task }) ? task : defaultTask), restart: false };
}

/** Without what is still the example's. Its words and its method would be wrong for another problem. */
export function withoutExample(exercise: WrittenExercise): WrittenExercise {
  const example: Record<string, unknown> = exampleOf(taskOf(exercise));
  if (exercise.problem !== example.problem) return exercise;
  const wrote = ([field, value]: [string, unknown]): boolean =>
    field === "task" || JSON.stringify(value) !== JSON.stringify(example[field]);
  return Object.fromEntries(Object.entries(exercise).filter(wrote));
}
