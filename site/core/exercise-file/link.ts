/** Exercises, and the moves made in them, as the end of an address. */

import { InputError } from "../../../wasm/exports.ts";
import type { Move } from "../../../wasm/types.ts";
import { say } from "../messages.ts";
import { assignmentFrom } from "./assignment.ts";
import { type Assignment, fileData, isRecord, type WrittenExercise } from "./formats.ts";
import { damaged, pack, unpack } from "./packing.ts";
import { draftsFrom, type SavedDrafts } from "./saved-state.ts";

/** Browsers take longer addresses, but little else that a link passes through does. */
const mostLinkCharacters = 32_000;

export interface Linked {
  assignment: Assignment;
  /** Of the first exercise. The engine checks them as it replays them. */
  moves: Move[];
  /** What was typed and not yet accepted, if anything was. */
  drafts?: SavedDrafts;
}

function requireShort(code: string): string {
  if (code.length <= mostLinkCharacters) return code;
  throw new InputError({ code: "too-large", message: say("link.too-long") });
}

/** Letters, digits and . - _ alone. Fields that an exercise file may not have are left out. */
export function encodeLink(
  content: Assignment | WrittenExercise,
  moves: readonly Move[] = [],
  drafts: SavedDrafts = {},
): string {
  const data = fileData("exercises" in content ? content : { exercises: [content] });
  const file = fileData(assignmentFrom(data, { skipUnknown: true }));
  if (Object.keys(drafts).length > 0) return requireShort(pack([file, moves, drafts]));
  return requireShort(pack(moves.length > 0 ? [file, moves] : [file]));
}

export function decodeLink(code: string): Linked {
  const data = unpack(requireShort(code), say("subject.link"));
  const [file, moves = [], drafts]: unknown[] = Array.isArray(data) ? data : [];
  if (!isRecord(file) || !Array.isArray(moves)) throw damaged(say("subject.link"));
  return { assignment: assignmentFrom(file), moves, ...(drafts !== undefined && { drafts: draftsFrom(drafts) }) };
}
