/** Exercises whose problem is generated. */

import { InputError } from "../../wasm/exports.ts";
import type { Engine, Exercise, Method, Status } from "../../wasm/index.ts";
import { exerciseFields, recipeFields } from "./exercise-file/schema.ts";
import { say } from "./messages.ts";

/** What a generated problem is to be like. A topic may add fields. */
export interface Recipe {
  /** From 1 to 20; 3 when absent. */
  rows?: number;
  columns?: number;
  /** The exercise's own when absent. */
  method?: Method;
  ending?: Status;
  /** Of the automatic run. For a table, its iterations. */
  pivots?: number;
  /** A ratio test ties. */
  tie?: boolean;
  /** A ratio or a shift is zero. */
  degenerate?: boolean;
  /** The stage in which the standard method would begin. */
  stage?: "simplex" | "dual-simplex" | "phase-1" | "phase-0";
  /** One variable is free, and one non-positive. */
  mixedSigns?: boolean;
  /** The same for all, or derived from the student's name. When absent, each attempt has its own. */
  seed?: number | "student";
}

/** An exercise as its author writes it: with a problem, or with a recipe for one. */
export type WrittenExercise = Omit<Exercise, "problem"> & { problem?: string; generate?: Recipe };

declare module "../../wasm/types.ts" {
  interface Queries {
    generate: [request: Recipe & { seed: number; task?: string }, reply: { text: string }];
  }
}

/** Stands in for a seed with which the search fails, so that no student is left without a problem. */
const reserveSeed = 1;

/** A recipe's value for one of these, such as the method, holds for the exercise too. */
const sharedFields = Object.keys(recipeFields).filter((field) => field in exerciseFields) as (keyof Recipe)[];

export function needsStudent(exercise: WrittenExercise): boolean {
  return exercise.generate?.seed === "student";
}

/** A name or an id, however it was spaced, capitalised or composed. */
export function studentKey(student: string): string {
  return student.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

/** FNV-1a. Old submissions depend on it, so it must never change. */
export function seedOfStudent(student: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(studentKey(student))) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

/** The seed that the exercise prescribes for this student, if it does. */
export function seedFor(exercise: WrittenExercise, student = ""): number | undefined {
  const seed = exercise.generate?.seed ?? undefined;
  if (seed !== "student") return seed;
  if (studentKey(student) !== "") return seedOfStudent(student);
  throw new InputError({ code: "student-needed", message: say("generate.student-needed") });
}

/** The exercise with the problem of this seed, whichever seed it prescribes. */
export function withSeed(engine: Engine, { generate, ...written }: WrittenExercise, seed: number): Exercise {
  if (!generate) return written as Exercise;
  const prescribed = sharedFields.map((field) => [field, generate[field]]).filter(([, value]) => value);
  const exercise = { ...written, ...Object.fromEntries(prescribed) };
  const problemOf = (seed: number): string => engine.ask("generate", { ...exercise, ...generate, seed }).text;
  try {
    return { ...exercise, problem: problemOf(seed) } as Exercise;
  } catch (error) {
    const unlucky = error instanceof InputError && error.code === "none-found";
    if (!unlucky || seed === reserveSeed || seed === generate.seed) throw error;
    return { ...exercise, problem: problemOf(reserveSeed) } as Exercise;
  }
}

/** An exercise that can be opened, and the seed to keep with its moves. A prescribed seed wins over `seed`. */
export function realise(
  engine: Engine,
  exercise: WrittenExercise,
  { student, seed: kept }: { student?: string; seed?: number } = {},
): { exercise: Exercise; seed?: number } {
  if (!exercise.generate) return { exercise: exercise as Exercise };
  const seed = seedFor(exercise, student) ?? kept ?? Math.floor(Math.random() * 2 ** 31);
  return { exercise: withSeed(engine, exercise, seed), seed };
}
