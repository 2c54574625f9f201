/** The Embind exports of bindings.cpp. Embind cannot write these types, so a test holds them to the module. */

import { say } from "./messages.ts";
import type { Exercise, Fault } from "./types.ts";

/** JSON text: {"value": …} or {"error": …}. */
type Reply = string;

export interface SessionHandle {
  open(exercise: Uint8Array): Reply;
  replay(move: string, rules: number): Reply;
  question(): Reply;
  progress(): Reply;
  state(steps: number): Reply;
  working(steps: number): Reply;
  preview(move: string): Reply;
  traps(steps: number, move: string): Reply;
  delete(): void;
}

export interface SolverHandle {
  open(exercise: Uint8Array): Reply;
  advance(milliseconds: number): Reply;
  delete(): void;
}

export interface Exports {
  /** A reply, a line break, and the text. */
  decode(bytes: Uint8Array): string;
  splitCells(text: string): Reply;
  read(exercise: Uint8Array): Reply;
  ask(name: string, request: Uint8Array): Reply;
  heapInUse(): number;
  Session: new () => SessionHandle;
  Solver: new () => SolverHandle;
}

/** Input that cannot be used. Whatever was open before is unchanged. */
export class InputError extends Error implements Fault {
  readonly code: string;
  readonly line: number | null;
  readonly column: number | null;
  /** The field of the exercise that is at fault, if it is one field. */
  readonly field?: string;

  constructor({
    code,
    message,
    line = null,
    column = null,
    field,
  }: Pick<Fault, "code" | "message"> & Partial<InputError>) {
    super(message);
    this.name = "InputError";
    this.code = code;
    this.line = line;
    this.column = column;
    this.field = field;
  }
}

/** Anything thrown, as plain data. */
export function faultOf(error: unknown): Fault {
  if (error instanceof InputError) {
    return { code: error.code, message: error.message, line: error.line, column: error.column };
  }
  const cause = error instanceof Error ? error.message : String(error);
  return { code: "internal", message: say("fault.internal", { cause }), line: null, column: null };
}

/** "Line 2, column 5: …". */
export function describeFault({ message, line, column }: Fault): string {
  if (line === null) return message;
  return column === null ? say("fault.at-line", { line, message }) : say("fault.at-column", { line, column, message });
}

export function request(data: unknown): string {
  // Half of a surrogate pair has no UTF-8.
  const wellFormed = (_key: string, value: unknown): unknown =>
    typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
  return JSON.stringify(data ?? null, wellFormed);
}

/** The problem's text follows the rest of the exercise, unquoted. Encoding it also mends half surrogates. */
export function exerciseRequest(exercise: object): Uint8Array {
  const problem: unknown = (exercise as Exercise)?.problem;
  const text =
    typeof problem === "string" ? `${request({ ...exercise, problem: null })}\n${problem}` : request(exercise);
  return new TextEncoder().encode(text);
}

export function unwrap<Value>(reply: Reply): Value {
  const { value, error } = JSON.parse(reply) as { value: Value; error?: Fault };
  if (error) throw new InputError(error);
  return value;
}
