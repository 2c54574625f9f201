/** The versions of the instructor's text that Undo and Redo go to. */

import type { AssignmentVersion } from "./edited-assignment.ts";

/** In both lists the nearest version is the last. */
export interface UndoHistory {
  past: AssignmentVersion[];
  future: AssignmentVersion[];
}

const mostVersions = 100;
/** About a tenth of what a browser stores for a site. */
const mostCharacters = 500_000;
/** The latest steps are never joined. */
const recent = 30;
/** A step that deletes fewer characters than this is a correction. */
const slight = 20;

/** How many characters of `before` lie between what it shares with `after` at its start and at its end. */
function charactersLost(before: string, after: string): number {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.length - start - end;
}

/** One version fewer. Old steps of typing are joined first, so text that was replaced or deleted is the last to go. */
function thinned(past: AssignmentVersion[]): AssignmentVersion[] {
  const isCorrected = ({ text }: AssignmentVersion, at: number): boolean =>
    charactersLost(text, (past[at + 1] as AssignmentVersion).text) < slight;
  return past.toSpliced(Math.max(past.slice(0, -recent).findIndex(isCorrected), 0), 1);
}

/** After an edit of `before`. */
export function withStep({ past }: UndoHistory, before: AssignmentVersion): UndoHistory {
  return { past: [...(past.length < mostVersions ? past : thinned(past)), before], future: [] };
}

/** The version to go to from `now`, and the history once there. Null if there is none. */
export function travel(
  history: UndoHistory,
  way: keyof UndoHistory,
  now: AssignmentVersion,
): [AssignmentVersion, UndoHistory] | null {
  const version = history[way].at(-1);
  const back = way === "past" ? "future" : "past";
  return version ? [version, { ...history, [way]: history[way].slice(0, -1), [back]: [...history[back], now] }] : null;
}

const sizes = new WeakMap<AssignmentVersion, number>();

function sizeOf(version: AssignmentVersion): number {
  const size = sizes.get(version) ?? JSON.stringify(version).length;
  sizes.set(version, size);
  return size;
}

/** As much of it as may be stored. */
export function storable(history: UndoHistory): UndoHistory {
  const fitting = (versions: AssignmentVersion[]): AssignmentVersion[] =>
    versions.filter((each) => sizeOf(each) <= mostCharacters);
  let [past, future] = [fitting(history.past), fitting(history.future)];
  while ([...past, ...future].reduce((sum, each) => sum + sizeOf(each), 0) > mostCharacters) {
    if (past.length >= future.length) past = thinned(past);
    else future = future.slice(1);
  }
  return { past, future };
}
