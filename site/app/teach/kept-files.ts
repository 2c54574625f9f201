/**
 * The files of the gradebook, kept over a reload. They hold students' names, so they are in the tab's own storage:
 * that ends with the tab, and is no part of Export my progress.
 */

import { strFromU8, strToU8 } from "fflate";
import { type Assignment, assignmentFrom, fileData } from "../../core/exercise-file/index.ts";
import type { HandedIn } from "../../core/grading/index.ts";
import { say } from "./messages.ts";

export interface ClassFiles {
  files: HandedIn[];
  /** An exercise file chosen for grading. It wins over the one on the page. */
  own: { name: string; assignment: Assignment } | null;
  /** The exercises, as text, against which submissions for another exercise are graded all the same. */
  anyExerciseFor: string | null;
}

const key = "pivot-tutor:gradebook";
/** Browsers give a tab about five million. */
const mostBytes = 4_000_000;

const notKept = { code: "not-kept", message: say("grade.file-not-kept"), line: null, column: null };

const sizeOf = (each: HandedIn): number => ("bytes" in each ? each.bytes.length : 0);

/** The largest files, without which the rest have at most that many bytes. */
function excess(files: HandedIn[], room: number): Set<HandedIn> {
  let total = 0;
  const smallestFirst = files.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  return new Set(
    smallestFirst.filter((each) => {
      total += sizeOf(each);
      return total > room;
    }),
  );
}

/** Null clears it. False if the browser refuses. */
function store(text: string | null): boolean {
  try {
    if (text === null) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Gives the number of files that there was no room for. After a reload each of those is listed as not graded. */
export function keepFiles({ files, own, anyExerciseFor }: ClassFiles): number {
  store(null);
  if (files.length === 0 && !own) return 0;
  const exercise = own && { name: own.name, data: fileData(own.assignment) };
  for (let room = mostBytes; room >= 1; room /= 2) {
    const left = excess(files, room);
    const packed = files.map((each) => {
      if (left.has(each)) return { file: each.file, error: notKept };
      return "bytes" in each ? { file: each.file, latin1: strFromU8(each.bytes, true) } : each;
    });
    if (store(JSON.stringify({ files: packed, exercise, anyExerciseFor }))) return left.size;
  }
  return files.length;
}

/** An exercise that can no longer be read, as when its task is gone, is `refused`. The students' files stay. */
export function keptFiles(refused: (name: string, error: unknown) => void): ClassFiles {
  const kept: ClassFiles = { files: [], own: null, anyExerciseFor: null };
  let name: string | undefined;
  try {
    const { files, exercise, anyExerciseFor } = JSON.parse(sessionStorage.getItem(key) ?? "");
    const unpacked = ({ latin1, ...each }: HandedIn & { latin1?: string }): HandedIn =>
      latin1 === undefined ? each : { file: each.file, bytes: strToU8(latin1, true) };
    Object.assign(kept, { files: files.map(unpacked), anyExerciseFor });
    name = exercise?.name;
    if (name) kept.own = { name, assignment: assignmentFrom(exercise.data) };
  } catch (error) {
    if (name) refused(name, error);
  }
  return kept;
}
