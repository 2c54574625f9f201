/** What the instructor is writing. It is kept in the browser, sound or not. */

import { isRecord } from "../../wasm/exercise-file/formats.ts";
import {
  type Assignment,
  assignmentFrom,
  isExerciseFile,
  isUsed,
  readExerciseFile,
  type WrittenExercise,
  writeExerciseFile,
} from "../../wasm/exercise-file/index.ts";
import type { Method } from "../../wasm/index.ts";
import type { Recipe } from "../../wasm/topics/generator.ts";
import { exercises, firstExercise } from "../page/exercises.ts";
import type { Store } from "../saving/store.ts";
import { taskKinds } from "../tasks/index.ts";
import type { TaskKind } from "../tasks/topic.ts";

/** `text` is the file. The form edits `assignment` and writes the text from it; the file's editor does the reverse. */
export interface Draft {
  entry: "form" | "file";
  text: string;
  assignment: Assignment;
  /** The index of the exercise in the form. */
  at: number;
  /** Where students will find the site, if not here. */
  address: string;
  /** Who gets a worksheet of their own. */
  students?: string[];
}

export const draftKey = "teach";

/** Fields that mean the same in every kind of task. */
const common = ["layout", "decimals", "strict", "hints", "solutions", "hintCost", "restart"];
const words = ["title", "statement"];

function only(exercise: WrittenExercise, fields: string[]): WrittenExercise {
  return Object.fromEntries(Object.entries(exercise).filter(([field]) => fields.includes(field)));
}

/** A built-in exercise to start from. */
export function exampleOf(task = "pivot"): WrittenExercise {
  const example = exercises.find((each) => (each.task ?? "pivot") === task) ?? { problem: firstExercise.problem, task };
  return assignmentFrom(example, { skipUnknown: true }).exercises[0];
}

export function inputOf(task = "pivot"): TaskKind["input"] {
  return taskKinds.get(task)?.input ?? "problem";
}

/** What a recipe must say for this task. */
export function recipeFor(task?: string): Recipe {
  return task === "graphical" ? { columns: 2 } : {};
}

/** Without what is still the example's. Its words and its method would be wrong for another problem. */
export function withoutExample(exercise: WrittenExercise): WrittenExercise {
  const example: Record<string, unknown> = exampleOf(exercise.task);
  if (exercise.problem !== example.problem) return exercise;
  const wrote = ([field, value]: [string, unknown]): boolean =>
    field === "task" || JSON.stringify(value) !== JSON.stringify(example[field]);
  return Object.fromEntries(Object.entries(exercise).filter(wrote));
}

/** What the instructor has written stays, if the new task can use it. Otherwise its example comes in. */
export function withTask(exercise: WrittenExercise, task: string): WrittenExercise {
  const written = withoutExample(exercise);
  const { problem, generate } = written;
  const isTable = (each?: string): boolean => inputOf(each) === "table";
  if (isTable(task) === isTable(exercise.task) && problem !== undefined) {
    return { task, ...only(written, [...words, "problem", "problemFormat", "direction", ...common]) };
  }
  if (generate && inputOf(task) !== "exercise") {
    const { rows, columns, seed } = generate;
    return { task, ...only(written, [...words, ...common]), generate: { rows, columns, seed, ...recipeFor(task) } };
  }
  return { ...exampleOf(task), ...only(written, problem === undefined ? [...words, ...common] : common) };
}

/** Each method has its own steps and settings. */
export function withMethod(exercise: WrittenExercise, method: Method): WrittenExercise {
  const generate = exercise.generate && { ...exercise.generate, method: undefined };
  const changed = { ...exercise, generate, method: method === "standard" ? undefined : method, steps: undefined };
  return only(
    changed,
    Object.keys(changed).filter((field) => isUsed(field, changed)),
  );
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
  const isSound = ({ text, assignment, at = -1, address, students = [] }: Partial<Draft>): boolean =>
    typeof text === "string" &&
    typeof address === "string" &&
    Array.isArray(students) &&
    students.every((each) => typeof each === "string") &&
    isRecord(assignment?.exercises?.[at]) &&
    assignment.exercises.every(isRecord);
  return store.read<Draft>(draftKey, isSound) ?? { ...freshDraft(), address: "" };
}
