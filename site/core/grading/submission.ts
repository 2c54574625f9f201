/** Reads what a student hands in. Nothing in it is trusted but its shape: the moves are judged on replay. */

import { InputError } from "../../../wasm/exports.ts";
import { currentRules, mostMoves } from "../../../wasm/session.ts";
import type { Move, Rules } from "../../../wasm/types.ts";
import { isRecord, newerFormat } from "../exercise-file/formats.ts";
import { say } from "../messages.ts";

export const mostSubmissionBytes = 2 ** 20;
const longestName = 1000;
const deepestMove = 16;

/** The work on one exercise. */
export interface Part {
  /** Which exercise it is for. The first release did not say. */
  exercise?: string;
  rules?: Rules;
  restarts?: number;
  seed?: number;
  moves: Move[];
  /** What was typed and not yet accepted. It has no bearing on a grade. */
  drafts?: unknown;
}

export interface Submitted {
  student: string;
  earlierRuns?: number;
  parts: Part[];
}

export function oversized(): InputError {
  return new InputError({ code: "too-large", message: say("submission.too-large") });
}

function refuse(message: string, code = "bad-submission"): never {
  throw new InputError({ code, message });
}

/** JSON.parse's own words differ between browsers, and may quote the file at any length. */
function syntaxError(text: string, { message }: Error): InputError {
  if (!text.trimEnd().endsWith("}")) refuse(say("submission.cut-short"));
  const position = /at position (\d+)/.exec(message)?.[1];
  const before = position === undefined ? null : text.slice(0, Number(position)).split("\n");
  return new InputError({
    code: "bad-submission",
    message: say("submission.damaged"),
    line: before?.length,
    column: before && (before.at(-1)?.length ?? 0) + 1,
  });
}

const entities: Record<string, string> = { quot: '"', lt: "<", gt: ">", amp: "&", nbsp: " ", "#39": "'" };

/**
 * A student who cannot download copies the text into a message or a course platform's text box. It then
 * comes with words or tags around it, and perhaps with its quotes curled or escaped.
 */
function withoutWrapping(text: string): string {
  const start = /\{\s*("|“|”|&quot;)format/.exec(text);
  if (!start) return text;
  const end = text.lastIndexOf("}") + 1;
  let inner = text.slice(start.index, end > start.index ? end : undefined);
  if (/^\s*</.test(text) || start[1] === "&quot;")
    inner = inner.replace(
      /&(\w+|#39);/g,
      (whole, name: string) => (Object.hasOwn(entities, name) && entities[name]) || whole,
    );
  return inner.includes('"') ? inner : inner.replace(/[“”]/g, '"');
}

function parse(given: string): Record<string, unknown> {
  const text = /^\s*\{\s*"/.test(given) && given.trimEnd().endsWith("}") ? given : withoutWrapping(given);
  if (text.trim() === "") refuse(say("submission.empty"));
  if (!text.trimStart().startsWith("{")) refuse(say("submission.not-json"));
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch (error) {
    throw syntaxError(text, error as Error);
  }
}

function isShallow(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  return depth > 0 && Object.values(value).every((inner) => isShallow(inner, depth - 1));
}

/** What a part says about its moves. */
function detailsOf({ exercise, rules, restarts, drafts }: Record<string, unknown>, part: number): Omit<Part, "moves"> {
  if (typeof (exercise ?? "") !== "string")
    refuse(say(part ? "part.bad-exercise" : "submission.bad-exercise", { part }));
  if (!Number.isSafeInteger(restarts ?? 0))
    refuse(say(part ? "part.bad-restarts" : "submission.bad-restarts", { part }));
  if (Number(rules) > currentRules)
    refuse(say(part ? "part.newer-rules" : "submission.newer-rules", { part }), "unknown-version");
  if (![1, currentRules].includes((rules ?? 1) as number))
    refuse(say(part ? "part.bad-rules" : "submission.bad-rules", { part }));
  return Object.fromEntries(Object.entries({ exercise, rules, restarts, drafts }).filter(([, value]) => value));
}

/** `part` counts from 1 in a submission that has several, and is 0 otherwise. */
function partFrom(data: unknown, part = 0): Part {
  if (!isRecord(data) || !Array.isArray(data.moves))
    refuse(say(part ? "part.no-moves" : "submission.no-moves", { part }));
  const { moves, seed = null } = data;
  if (moves.length > mostMoves)
    refuse(say(part ? "part.too-many-moves" : "submission.too-many-moves", { part }), "too-many-moves");
  const odd = moves.findIndex((move) => !isRecord(move) || !isShallow(move, deepestMove));
  if (odd >= 0) refuse(say(part ? "part.bad-move" : "submission.bad-move", { part, place: odd + 1 }));
  const details = detailsOf(data, part);
  if (seed === null) return { ...details, moves };
  const number = typeof seed === "string" && /^\s*\d+\s*$/.test(seed) ? Number(seed) : seed;
  if (!Number.isSafeInteger(number) || (number as number) < 0)
    refuse(say(part ? "part.bad-seed" : "submission.bad-seed", { part }));
  return { ...details, seed: number as number, moves };
}

/** Throws InputError. A written score, like any other field, is ignored. */
export function readSubmission(text: string): Submitted {
  if (text.length > mostSubmissionBytes) throw oversized();
  const data = parse(text.replace(/^\uFEFF/, ""));
  const { format = 1, student = null, earlierRuns, parts } = data;
  if (Number.isInteger(format) && (format as number) > 1)
    throw newerFormat(say("subject.submission"), format as number);
  if (format !== 1) refuse(say("submission.bad-format"));
  if (student !== null && typeof student !== "string" && typeof student !== "number") {
    refuse(say("submission.bad-student"));
  }
  const name = String(student ?? "");
  if (name.length > longestName) refuse(say("submission.long-student"));
  const whose = { student: name, ...(Number(earlierRuns) > 0 && { earlierRuns: Number(earlierRuns) }) };
  if (parts === undefined) return { ...whose, parts: [partFrom(data)] };
  if (!Array.isArray(parts)) refuse(say("submission.bad-parts"));
  return { ...whose, parts: parts.map((part, at) => partFrom(part, at + 1)) };
}
