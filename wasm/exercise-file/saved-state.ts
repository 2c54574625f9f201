/** A student's work on an assignment, as the text that a host keeps. */

import { InputError } from "../exports.ts";
import { mostMoves } from "../session.ts";
import type { Move } from "../types.ts";
import { type Assignment, isRecord } from "./formats.ts";
import { damaged, fingerprint, pack, unpack } from "./packing.ts";

export interface Work {
  student?: string;
  /** The index of the exercise in view. */
  at?: number;
  parts: { seed?: number; moves: readonly Move[] }[];
}

const what = "The saved work";
/** Fields that change how an exercise looks, and not what its moves mean. */
export const wording = [
  "format",
  "title",
  "statement",
  "story",
  "layout",
  "decimals",
  "mRow",
  "twoSteps",
  "worksOut",
  "restart",
];

/** The same for assignments in which every move means the same, so that mending a title loses no one's work. */
export function termsOf({ exercises }: Assignment): string {
  const terms = exercises.map((exercise) =>
    Object.entries(exercise)
      .filter(([field, value]) => value !== undefined && !wording.includes(field))
      .sort(([one], [other]) => (one < other ? -1 : 1)),
  );
  return fingerprint(JSON.stringify(terms));
}

export function encodeState(assignment: Assignment, work: Work): string {
  if (work.parts.some(({ moves }) => moves.length > mostMoves)) {
    throw new InputError({ code: "too-many-moves", message: "At most 10,000 moves of a run can be saved." });
  }
  return pack({ terms: termsOf(assignment), ...work });
}

/** The engine checks the moves as it replays them. */
export function decodeState(assignment: Assignment, text: string): Work {
  const data = unpack(text, what);
  const { terms, student = "", at = 0, parts } = isRecord(data) ? data : ({} as Record<string, unknown>);
  const isPart = (part: unknown): boolean =>
    isRecord(part) && Array.isArray(part.moves) && Number.isSafeInteger(part.seed ?? 0);
  if (typeof student !== "string" || !Array.isArray(parts) || !parts.every(isPart)) throw damaged(what);
  if (terms !== termsOf(assignment)) {
    throw new InputError({ code: "other-exercise", message: `${what} is for another version of this exercise.` });
  }
  return { student, at: typeof at === "number" && at in assignment.exercises ? at : 0, parts };
}
