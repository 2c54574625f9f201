/** Choosing another task, or another source of the problem. What does not carry over is set aside, and comes back. */

import type { WrittenExercise } from "../../core/exercise-file/index.ts";
import type { Recipe } from "../../core/generating.ts";
import { exampleOf, inputOf, only, withoutExample } from "./edited-assignment.ts";

export type Source = "typed" | "student" | "attempt" | "fixed";

/** Fields that mean the same in every kind of task. */
const common = ["layout", "decimals", "strict", "hints", "solutions", "hintCost", "restart"];
const words = ["title", "statement"];
const typedProblem = ["problem", "problemFormat", "direction"];

const isTable = (task?: string): boolean => inputOf(task) === "table";
const taskOf = ({ task = "pivot" }: WrittenExercise): string => task;

/** What a recipe must say for this task. */
const recipeFor = (task?: string): Recipe => (task === "graphical" ? { columns: 2 } : {});

function without(exercise: WrittenExercise, fields: string[]): WrittenExercise {
  return Object.fromEntries(Object.entries(exercise).filter(([field]) => !fields.includes(field)));
}

export function sourceOf({ generate }: WrittenExercise): Source {
  if (!generate) return "typed";
  return generate.seed === "student" ? "student" : generate.seed === undefined ? "attempt" : "fixed";
}

export function isSameKind(one: WrittenExercise, other: WrittenExercise): boolean {
  return taskOf(one) === taskOf(other) && sourceOf(one) === sourceOf(other);
}

/** `aside` holds what was last written in an exercise under each task and source, the latest first. */
export function setAside(aside: WrittenExercise[], left: WrittenExercise): WrittenExercise[] {
  // A problem may be long, so only the latest to have it keeps a copy.
  const older = (each: WrittenExercise): WrittenExercise =>
    each.problem === left.problem ? without(each, ["problem"]) : each;
  return [withoutExample(left), ...aside.filter((each) => !isSameKind(each, left)).map(older)];
}

const hasProblemFor = (task: string, written: WrittenExercise): boolean =>
  written.problem !== undefined && isTable(task) === isTable(written.task);

/** The task gets the latest problem or recipe that it can use, or else its example, and its own earlier fields. */
export function withTask(exercise: WrittenExercise, task: string, aside: WrittenExercise[]): WrittenExercise {
  const written = withoutExample(exercise);
  const settings = only(written, common);
  const earlier = (source: Source): WrittenExercise =>
    without(aside.find((each) => taskOf(each) === task && sourceOf(each) === source) ?? {}, common);
  const all = [written, ...aside];
  // An older recipe was given up for a typed problem.
  const latest = all.find((each) => inputOf(each.task) === inputOf(task));
  const from = all.find((each) =>
    each.generate ? inputOf(task) !== "exercise" && [written, latest].includes(each) : hasProblemFor(task, each),
  );
  if (!from) {
    const ownWords = only(written, written.problem === undefined ? words : []);
    return { ...exampleOf(task), ...earlier("typed"), ...ownWords, ...settings };
  }
  const { generate, ...own } = without(earlier(sourceOf(from)), [...words, ...typedProblem]);
  if (!from.generate) return { task, ...own, ...only(from, [...words, ...typedProblem]), ...settings };
  const { rows, columns, seed } = from.generate;
  const recipe = { ...generate, rows, columns, seed, ...recipeFor(task) };
  return { task, ...own, ...only(from, words), ...settings, generate: recipe };
}

export function withSource(exercise: WrittenExercise, source: Source, aside: WrittenExercise[]): WrittenExercise {
  const task = taskOf(exercise);
  const { problem, generate, ...rest } = withoutExample(exercise);
  if (source === "typed") {
    const typed = aside.find((each) => hasProblemFor(task, each)) ?? { problem: exampleOf(task).problem };
    return { ...rest, ...only(typed, typedProblem) };
  }
  const recipes = aside.flatMap((each) => (taskOf(each) === task && each.generate) || []);
  const fixed = recipes.find(({ seed }) => typeof seed === "number")?.seed ?? 1;
  const seed = { student: "student" as const, attempt: undefined, fixed }[source];
  return { ...rest, generate: { ...(generate ?? recipes[0] ?? recipeFor(task)), seed } };
}
