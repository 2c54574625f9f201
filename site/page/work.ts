/** The moves made in each exercise. */

import type { Engine, Exercise, Move, Problem } from "../../wasm/index.ts";
import { taskKinds } from "../tasks/index.ts";
import type { Store } from "./store.ts";

export interface Work {
  exercise: Exercise;
  moves: Move[];
  finished: boolean;
}

/** Fields that change how an exercise looks, and not what its moves mean. */
const looks = ["format", "id", "title", "statement", "layout", "decimals", "mRow", "twoSteps", "worksOut"];
/** Fields that are spent once the problem is read. */
const spelling = ["problem", "problemFormat", "fileName", "direction"];

function otherFields(exercise: Exercise, known: string[]): [string, unknown][] {
  return Object.entries(exercise)
    .filter(([name, value]) => value !== undefined && !looks.includes(name) && !known.includes(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function pivotTerms({ direction, constant, variables, constraints }: Problem, exercise: Exercise): unknown[] {
  return [
    direction,
    constant,
    variables.map(({ name, sign, cost }) => [name, sign, cost]),
    constraints.map((row) => [row.terms, row.relation, row.rhs]),
    exercise.method ?? "standard",
    exercise.rule ?? "dantzig",
    ...otherFields(exercise, [...spelling, "task", "method", "rule"]),
  ];
}

function termsOf(engine: Engine, exercise: Exercise): unknown[] {
  const task = exercise.task ?? "pivot";
  if (taskKinds.get(task)?.input !== "problem") return otherFields(exercise, []);
  const { problem } = engine.read(exercise);
  const terms = pivotTerms(problem, exercise);
  // A pivot is a place in the tableau, but other answers may name a row or the objective.
  return task === "pivot" ? terms : [task, problem.objectiveName, problem.constraints.map(({ name }) => name), terms];
}

/**
 * The key is of the problem as it was understood, so retyping it another way finds the same work. Every field
 * that bears on a verdict is in it too, so moves are never replayed under other terms.
 */
export function workKey(engine: Engine, exercise: Exercise, scope = ""): string {
  const terms = scope + JSON.stringify(termsOf(engine, exercise));
  // FNV-1a, 64 bits.
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < terms.length; i++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(terms.charCodeAt(i))) * 0x100000001b3n);
  return `work:${hash.toString(36)}`;
}

export const isWork = ({ moves }: Partial<Work>): boolean => Array.isArray(moves);

export function savedWork(store: Store, key: string): Work | null {
  return store.read<Work>(key, isWork);
}

export type WorkStatus = "new" | "begun" | "finished";

export function workStatus(store: Store, key: string): WorkStatus {
  const work = savedWork(store, key);
  return work?.finished ? "finished" : work?.moves.length ? "begun" : "new";
}
