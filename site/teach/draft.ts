/** What the instructor is writing. It is kept in the browser, sound or not. */

import { isRecord } from "../../wasm/exercise-file/formats.ts";
import {
  type Assignment,
  assignmentFrom,
  isExerciseFile,
  readExerciseFile,
  type WrittenExercise,
  writeExerciseFile,
} from "../../wasm/exercise-file/index.ts";
import { exercises, firstExercise } from "../page/exercises.ts";
import type { Store } from "../page/store.ts";

/** `text` is the file. The form edits `assignment` and writes the text from it; the file's editor does the reverse. */
export interface Draft {
  entry: "form" | "file";
  text: string;
  assignment: Assignment;
  /** The index of the exercise in the form. */
  at: number;
  /** Where students will find the site, if not here. */
  address: string;
}

export const draftKey = "teach";

/** Fields that mean the same in every kind of task. */
const common = ["layout", "decimals", "strict", "hints", "solutions", "hintCost", "restart"];
const own = ["title", "statement", "problem", "generate"];

function only(exercise: WrittenExercise, fields: string[]): WrittenExercise {
  return Object.fromEntries(Object.entries(exercise).filter(([field]) => fields.includes(field)));
}

/** A built-in exercise to start from. */
export function exampleOf(task = "pivot"): WrittenExercise {
  const example = exercises.find((each) => (each.task ?? "pivot") === task) ?? { ...firstExercise, task };
  return assignmentFrom(example, { skipUnknown: true }).exercises[0];
}

/** An example that is untouched gives way to the new task's. What the instructor has written stays. */
export function withTask(exercise: WrittenExercise, task: string): WrittenExercise {
  const example = exampleOf(exercise.task);
  const wrote = (field: string): boolean => exercise[field as "title"] !== example[field as "title"];
  if (wrote("problem")) return { ...only(exercise, [...own, ...common]), task };
  return { ...exampleOf(task), ...only(exercise, [...own.filter(wrote), ...common]) };
}

export function withAssignment(assignment: Assignment): Pick<Draft, "text" | "assignment"> {
  return { assignment, text: writeExerciseFile(assignment) };
}

/** Null if the text has a fault that the form could not show. */
export function assignmentIn(text: string): Assignment | null {
  try {
    return isExerciseFile(text) ? readExerciseFile(text) : { exercises: [{ problem: text }] };
  } catch {
    return null;
  }
}

export function freshDraft(): Omit<Draft, "address"> {
  return { entry: "form", at: 0, ...withAssignment({ exercises: [exampleOf()] }) };
}

export function savedDraft(store: Store): Draft {
  const isSound = ({ text, assignment, at = -1, address }: Partial<Draft>): boolean =>
    typeof text === "string" &&
    typeof address === "string" &&
    isRecord(assignment?.exercises?.[at]) &&
    assignment.exercises.every(isRecord);
  return store.read<Draft>(draftKey, isSound) ?? { ...freshDraft(), address: "" };
}
