/** Two copies of one student's work, from two tabs or from the browser and a course, made into one. */

import type { PartWork, Work } from "../../core/exercise-file/index.ts";
import { mergedDrafts } from "../../ui/drafts.ts";

/** How a part ends when it is replayed. */
export type Assess = (part: PartWork, index: number) => { finished: boolean; score: number };

const textOf = (value: unknown): string => JSON.stringify(value);

/** It has every move of the earlier one, in the same problem. */
export function goesOnFrom(part: PartWork, earlier: PartWork): boolean {
  if (part.seed !== earlier.seed) return earlier.moves.length === 0 && part.moves.length > 0;
  return textOf(part.moves.slice(0, earlier.moves.length)) === textOf(earlier.moves);
}

/** Whether it makes no difference which of the two is kept. */
export function isSameWork(one: Work, other: Work): boolean {
  const gist = ({ student = "", at = 0, attempt = 0, look = {}, parts }: Work): string =>
    textOf([
      [student, at, attempt, look],
      parts.map(({ seed, revision = 0, moves, drafts = {} }) => [seed, revision, moves, Object.entries(drafts)]),
    ]);
  return gist(one) === gist(other);
}

/** A finished run comes first, then the better of two finished ones, and then the longer. */
function isAhead(ours: PartWork, theirs: PartWork, assess: (part: PartWork) => ReturnType<Assess>): boolean {
  const [one, other] = [assess(ours), assess(theirs)];
  if (one.finished !== other.finished) return one.finished;
  if (one.finished && one.score !== other.score) return one.score > other.score;
  const size = ({ moves, drafts = {} }: PartWork): number => 2 * moves.length + Math.sign(Object.keys(drafts).length);
  return size(ours) > size(theirs);
}

export function withDraftsOf(part: PartWork, other: PartWork): PartWork {
  return part.seed === other.seed ? { ...part, drafts: mergedDrafts(other.drafts, part.drafts) } : part;
}

function mergedPart(ours: PartWork, theirs: PartWork, assess: (part: PartWork) => ReturnType<Assess>): PartWork {
  const revised = (ours.revision ?? 0) - (theirs.revision ?? 0);
  if (revised !== 0) return revised > 0 ? ours : theirs;
  const keepsOurs = !goesOnFrom(theirs, ours) && (goesOnFrom(ours, theirs) || isAhead(ours, theirs, assess));
  const [kept, left] = keepsOurs ? [ours, theirs] : [theirs, ours];
  const lost = left.moves.length > 0 && !goesOnFrom(kept, left);
  const { seed, rules, restarts, moves } = left;
  const other = lost ? { seed, rules, restarts, moves } : (kept.other ?? left.other);
  const wiped = kept.wiped ?? (kept.moves.length === left.moves.length ? left.wiped : undefined);
  return { ...withDraftsOf(kept, left), other, wiped };
}

export function mergedWork(ours: Work, theirs: Work, assess: Assess): Work {
  const later = (ours.time ?? 0) > (theirs.time ?? 0) ? ours : theirs;
  const parts = Array.from({ length: Math.max(ours.parts.length, theirs.parts.length) }, (_, at) => {
    const [one, other] = [ours.parts[at], theirs.parts[at]];
    return one && other ? mergedPart(one, other, (part) => assess(part, at)) : ((one ?? other) as PartWork);
  });
  return { ...ours, ...theirs, ...later, attempt: ours.attempt, parts };
}
