/** What the instructor is writing. It is kept in the browser, with or without faults. */

import { isRecord } from "../../core/exercise-file/formats.ts";
import {
  type Assignment,
  isExerciseFile,
  readExerciseFile,
  type WrittenExercise,
  writeExerciseFile,
} from "../../core/exercise-file/index.ts";
import type { Store } from "../../element/saving/store.ts";
import { newExercise } from "./examples.ts";
import { storable, type UndoHistory } from "./history.ts";

/** `text` is the file. The form edits `assignment` and writes the text from it; the file's editor does the reverse. */
export interface AssignmentVersion {
  entry: "form" | "file";
  text: string;
  assignment: Assignment;
  /** The index of the exercise in the form. */
  at: number;
  /** For each exercise, what was written in it under other tasks and sources. See switching.ts. */
  aside?: WrittenExercise[][];
}

/** Undo changes only the version. */
export interface EditedAssignment extends AssignmentVersion {
  history: UndoHistory;
  /** Where students will find the site, if not here. */
  address: string;
  /** Who gets a worksheet of their own. */
  students?: string[];
}

export const storageKey = "teach";

export function withAssignment(assignment: Assignment): Pick<EditedAssignment, "text" | "assignment"> {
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

export function freshVersion(): AssignmentVersion {
  return { entry: "form", at: 0, aside: [], ...withAssignment({ exercises: [newExercise()] }) };
}

export function versionOf({ entry, text, assignment, at, aside }: EditedAssignment): AssignmentVersion {
  return { entry, text, assignment, at, aside: aside ?? [] };
}

const listOf = <Item>(items: Item[] | undefined): Item[] => (Array.isArray(items) ? items : []);

function isVersion({ text, assignment, at = -1, aside = [] }: Partial<AssignmentVersion>): boolean {
  const areExercises = (list: unknown): boolean => Array.isArray(list) && list.every(isRecord);
  return (
    typeof text === "string" &&
    isRecord(assignment?.exercises?.[at]) &&
    areExercises(assignment.exercises) &&
    Array.isArray(aside) &&
    aside.every(areExercises)
  );
}

export function loadAssignment(store: Store): EditedAssignment {
  const isSound = ({ address, students = [], ...version }: Partial<EditedAssignment>): boolean =>
    typeof address === "string" &&
    Array.isArray(students) &&
    students.every((each) => typeof each === "string") &&
    isVersion(version);
  const edited = store.read<EditedAssignment>(storageKey, isSound);
  // A history that is missing or damaged does not keep the text from opening.
  const sound = (way: keyof UndoHistory): AssignmentVersion[] =>
    listOf(edited?.history?.[way]).filter((each) => isVersion(each ?? {}));
  return {
    ...(edited ?? { ...freshVersion(), address: "" }),
    history: { past: sound("past"), future: sound("future") },
  };
}

/** Gives the history that was stored. Where room is short, the text comes first. */
export function saveAssignment(store: Store, edited: EditedAssignment): UndoHistory {
  const most = storable(edited.history);
  for (const history of [most, { past: most.past.slice(-1), future: [] }, { past: [], future: [] }]) {
    store.write(storageKey, { ...edited, history });
    if (store.isSaved(storageKey)) return history;
  }
  // The store holds it until the page closes, and says so.
  store.write(storageKey, edited);
  return edited.history;
}
