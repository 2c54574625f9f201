/** Whether an exercise can be set to a class. */

import { faultOf, InputError } from "../../../wasm/exports.ts";
import type { Engine, Exercise, Reading } from "../../../wasm/index.ts";
import { realise, withSeed } from "../generating.ts";
import { say } from "../messages.ts";
import { fieldsWith, kindOf } from "../tasks.ts";
import type { Assignment, WrittenExercise } from "./formats.ts";
import { isExerciseFile, readExerciseFile } from "./read.ts";
import { requireUsed } from "./used.ts";

export const mostRowsByHand = 40;
export const mostColumnsByHand = 80;
const seedsTried = 12;

export function fitsByHand({ rows, columns }: Reading): boolean {
  return rows <= mostRowsByHand && columns <= mostColumnsByHand;
}

/** The problem of one student among many. */
export function sampleOf(engine: Engine, exercise: WrittenExercise): Exercise {
  return realise(engine, exercise, { student: "sample", seed: 1 }).exercise;
}

/** Throws InputError. */
export function checkExercise(engine: Engine, written: WrittenExercise): void {
  requireUsed(written);
  const exercise = sampleOf(engine, written);
  if (kindOf(exercise)?.solvedIfLarge && !fitsByHand(engine.read(exercise))) {
    const message = say("check.too-large", { rows: mostRowsByHand, columns: mostColumnsByHand });
    throw new InputError({ code: "too-large", message });
  }
  engine.open(exercise).close();
}

/** A field such as the basis may suit one generated problem and not the next, so some more are tried. */
function checkForClass(engine: Engine, written: WrittenExercise): void {
  checkExercise(engine, written);
  const { generate } = written;
  const dependsOnProblem = ["basis", ...fieldsWith("dependsOnProblem")].some(
    (field) => written[field as keyof WrittenExercise],
  );
  if (!generate || typeof generate.seed === "number" || !dependsOnProblem) return;
  for (let seed = 1; seed <= seedsTried; seed++) {
    try {
      engine.open(withSeed(engine, written, seed)).close();
    } catch (error) {
      const { code, message } = faultOf(error);
      const field = error instanceof InputError ? error.field : undefined;
      throw new InputError({ code, field, message: say("check.unsuited-seed", { cause: message }) });
    }
  }
}

/** An exercise file or a bare problem, with each exercise tried in the engine. */
export function readChecked(engine: Engine, text: string, fileName = ""): Assignment {
  const check = (exercise: WrittenExercise): void => checkForClass(engine, exercise);
  if (/\.(ya?ml|json)$/i.test(fileName) || isExerciseFile(text)) return readExerciseFile(text, check);
  // Only the ending of the name bears on the reading, and the rest may be private.
  const [ending] = /\.(lp|mps|csv|tsv|tex)$/i.exec(fileName) ?? [];
  const exercise = { problem: text, ...(ending && { fileName: `problem${ending}` }) };
  check(exercise);
  return { exercises: [exercise] };
}
