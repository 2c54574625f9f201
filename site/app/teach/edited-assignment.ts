/** What the instructor is writing. It is kept in the browser, sound or not. */

import type { Method } from "../../../wasm/index.ts";
import { isRecord } from "../../core/exercise-file/formats.ts";
import {
  type Assignment,
  assignmentFrom,
  isExerciseFile,
  isUsed,
  readExerciseFile,
  type WrittenExercise,
  writeExerciseFile,
} from "../../core/exercise-file/index.ts";
import type { TaskKind } from "../../core/tasks.ts";
import { taskKinds } from "../../core/tasks.ts";
import type { Store } from "../../element/saving/store.ts";
import { exercises, firstExercise } from "../practise/set-exercises.ts";
import { type History, storable } from "./history.ts";

/** `text` is the file. The form edits `assignment` and writes the text from it; the file's editor does the reverse. */
export interface Version {
  entry: "form" | "file";
  text: string;
  assignment: Assignment;
  /** The index of the exercise in the form. */
  at: number;
  /** For each exercise, what was written in it under other tasks and sources. See switching.ts. */
  aside?: WrittenExercise[][];
}

/** Undo changes only the version. */
export interface Draft extends Version {
  history: History;
  /** Where students will find the site, if not here. */
  address: string;
  /** Who gets a worksheet of their own. */
  students?: string[];
}

export const draftKey = "teach";

export function only(exercise: WrittenExercise, fields: string[]): WrittenExercise {
  return Object.fromEntries(Object.entries(exercise).filter(([field]) => fields.includes(field)));
}

/** A built-in exercise to start from. */
export function exampleOf(task = "pivot"): WrittenExercise {
  const example = exercises.find((each) => (each.task ?? "pivot") === task) ?? { problem: firstExercise.problem, task };
  return assignmentFrom(example, { skipUnknown: true }).exercises[0];
}

/** With restarts on, a student could watch the tutor solve it, start again and copy. */
export function newExercise(task?: string): WrittenExercise {
  return { ...exampleOf(task), restart: false };
}

export function inputOf(task = "pivot"): TaskKind["input"] {
  return taskKinds.get(task)?.input ?? "problem";
}

/** Without what is still the example's. Its words and its method would be wrong for another problem. */
export function withoutExample(exercise: WrittenExercise): WrittenExercise {
  const example: Record<string, unknown> = exampleOf(exercise.task);
  if (exercise.problem !== example.problem) return exercise;
  const wrote = ([field, value]: [string, unknown]): boolean =>
    field === "task" || JSON.stringify(value) !== JSON.stringify(example[field]);
  return Object.fromEntries(Object.entries(exercise).filter(wrote));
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

export function freshVersion(): Version {
  return { entry: "form", at: 0, aside: [], ...withAssignment({ exercises: [newExercise()] }) };
}

export function versionOf({ entry, text, assignment, at, aside }: Draft): Version {
  return { entry, text, assignment, at, aside: aside ?? [] };
}

const listOf = <Item>(items: Item[] | undefined): Item[] => (Array.isArray(items) ? items : []);

function isVersion({ text, assignment, at = -1, aside = [] }: Partial<Version>): boolean {
  const areExercises = (list: unknown): boolean => Array.isArray(list) && list.every(isRecord);
  return (
    typeof text === "string" &&
    isRecord(assignment?.exercises?.[at]) &&
    areExercises(assignment.exercises) &&
    Array.isArray(aside) &&
    aside.every(areExercises)
  );
}

export function savedDraft(store: Store): Draft {
  const isSound = ({ address, students = [], ...version }: Partial<Draft>): boolean =>
    typeof address === "string" &&
    Array.isArray(students) &&
    students.every((each) => typeof each === "string") &&
    isVersion(version);
  const draft = store.read<Draft>(draftKey, isSound);
  // A history that is missing or damaged does not keep the text from opening.
  const sound = (way: keyof History): Version[] =>
    listOf(draft?.history?.[way]).filter((each) => isVersion(each ?? {}));
  return {
    ...(draft ?? { ...freshVersion(), address: "" }),
    history: { past: sound("past"), future: sound("future") },
  };
}

/** Gives the history that was stored. Where room is short, the text comes first. */
export function saveDraft(store: Store, draft: Draft): History {
  const most = storable(draft.history);
  for (const history of [most, { past: most.past.slice(-1), future: [] }, { past: [], future: [] }]) {
    store.write(draftKey, { ...draft, history });
    if (store.isSaved(draftKey)) return history;
  }
  // The store holds it until the page closes, and says so.
  store.write(draftKey, draft);
  return draft.history;
}
