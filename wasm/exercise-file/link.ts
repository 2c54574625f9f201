/** Exercises, and the moves made in them, as the end of an address. */

import { InputError } from "../exports.ts";
import type { Move } from "../types.ts";
import { assignmentFrom } from "./assignment.ts";
import { type Assignment, fileData, isRecord, type WrittenExercise } from "./formats.ts";
import { damaged, pack, unpack } from "./packing.ts";

/** Browsers take longer addresses, but little else that a link passes through does. */
export const mostLinkCharacters = 32_000;

export interface Linked {
  assignment: Assignment;
  /** Of the first exercise. The engine checks them as it replays them. */
  moves: Move[];
}

function requireShort(code: string): string {
  if (code.length <= mostLinkCharacters) return code;
  throw new InputError({
    code: "too-large",
    message: "A link may hold at most 32,000 characters. Use a file instead.",
  });
}

/** Letters, digits and . - _ alone. Fields that an exercise file may not have are left out. */
export function encodeLink(content: Assignment | WrittenExercise, moves: readonly Move[] = []): string {
  const data = fileData("exercises" in content ? content : { exercises: [content] });
  const file = fileData(assignmentFrom(data, { skipUnknown: true }));
  return requireShort(pack(moves.length > 0 ? [file, moves] : [file]));
}

export function decodeLink(code: string): Linked {
  const data = unpack(requireShort(code), "This link");
  const [file, moves = []]: unknown[] = Array.isArray(data) ? data : [];
  if (!isRecord(file) || !Array.isArray(moves)) throw damaged("This link");
  return { assignment: assignmentFrom(file), moves };
}
