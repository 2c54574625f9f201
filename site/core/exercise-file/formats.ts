/** What exercise files, links and saved work have in common. */

import { InputError } from "../../../wasm/exports.ts";
import type { WrittenExercise } from "../generating.ts";
import { say } from "../messages.ts";

declare module "../../../wasm/types.ts" {
  interface Exercise {
    /** Whether the student may wipe out their work and start again. When absent, that is up to the host. */
    restart?: boolean;
  }
}

export type { WrittenExercise };

/** What an exercise file holds. A file of one exercise has no title or statement besides the exercise's. */
export interface Assignment {
  title?: string;
  statement?: string;
  exercises: [WrittenExercise, ...WrittenExercise[]];
}

export const mostFileBytes = 5 * 2 ** 20;

/** `subject` names what is in that format, as in "This link". */
export function newerFormat(subject: string, format: number): InputError {
  const message = say("format.newer", { subject, format });
  return new InputError({ code: "unknown-version", message });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** As it is written in a file. */
export function fileData({ title, statement, exercises }: Assignment): object {
  const alone = exercises.length === 1 && !title && !statement;
  return alone
    ? { format: 1, ...exercises[0] }
    : { format: 1, ...(title && { title }), ...(statement && { statement }), exercises };
}
