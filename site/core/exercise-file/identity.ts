/** Which exercise a submission is for. Submissions that were handed in depend on this, so it must never change. */

import type { Engine, Exercise, Problem } from "../../../wasm/index.ts";
import { defaultTask, kindOf, taskFields } from "../tasks.ts";
import { isRecord } from "./formats.ts";
import { fingerprint } from "./packing.ts";
import { appearanceFields } from "./saved-state.ts";
import { exerciseFields } from "./schema.ts";

/** These are spent once the problem is read. */
export const spelling = ["problem", "problemFormat", "fileName", "direction"];

const defaults: Record<string, unknown> = {
  task: defaultTask,
  method: "standard",
  rule: "dantzig",
  phase0: "as-needed",
  freeVariables: "split",
  strict: false,
  hints: true,
  ...Object.fromEntries([...taskFields].map(([name, field]) => [name, field.default])),
};

/** The same whatever the order of its fields, and whether a number was written as text. */
function canonical(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(canonical);
  if (!isRecord(value)) return String(value);
  const fields = Object.keys(value).filter((field) => (value[field] ?? null) !== null);
  return fields.sort().map((field) => [field, canonical(value[field])]);
}

/** A problem as it is understood, however it was typed. The keys of saved work depend on this too. */
export function problemTerms({ direction, constant, variables, constraints }: Problem): unknown[] {
  return [
    direction,
    constant,
    variables.map(({ name, sign, cost }) => [name, sign, cost]),
    constraints.map(({ terms, relation, rhs }) => [terms, relation, rhs]),
  ];
}

/** Of the problem as it is understood and the fields that bear on a verdict or the score, however they were typed. */
export function identityOf(engine: Engine, exercise: Exercise): string {
  const usual: Record<string, unknown> = { ...defaults, solutions: exercise.hints ?? true };
  const bears = ([field, value]: [string, unknown]): boolean =>
    Object.hasOwn(exerciseFields, field) &&
    ![...appearanceFields, ...spelling].includes(field) &&
    value !== usual[field];
  const fields = Object.fromEntries(Object.entries(exercise).filter(bears));
  const problem = kindOf(exercise)?.problemTerms?.(engine, exercise) ?? problemTerms(engine.read(exercise).problem);
  return fingerprint(JSON.stringify([problem, canonical(fields)]));
}
