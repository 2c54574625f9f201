/** Fields of one task or method. Elsewhere the engine passes over them, and their author would never know. */

import { InputError } from "../../../wasm/exports.ts";
import { say } from "../messages.ts";
import { defaultTask, taskFields, tasksWhere } from "../tasks.ts";
import type { WrittenExercise } from "./formats.ts";

type Ways = Pick<WrittenExercise, "task" | "method" | "generate">;
type Need = [field: string, owner: "task" | "method", ...values: string[]];

const needs: Need[] = [
  ...[...taskFields]
    .filter(([, { shared }]) => !shared)
    .map(([field]): Need => [field, "task", ...tasksWhere(({ fields }) => fields?.[field])]),
  ["bigM", "method", "big-m", "single-artificial"],
  ["finish", "method", "single-artificial"],
  ["phase0", "task", ...tasksWhere(({ followsMethod }) => followsMethod)],
  ["phase0", "method", "standard", "free"],
];

function unmetNeeds({ task = defaultTask, method = "standard", generate }: Ways): Need[] {
  return needs.filter(
    ([, owner, ...values]) => !values.includes(owner === "task" ? task : (generate?.method ?? method)),
  );
}

export function isUsed(field: string, exercise: Ways): boolean {
  return !unmetNeeds(exercise).some(([each]) => each === field);
}

export function requireUsed(exercise: WrittenExercise): void {
  for (const [field, owner, value = ""] of unmetNeeds(exercise)) {
    if (exercise[field as "task"] === undefined) continue;
    const message = say("check.no-effect", { field, owner, value });
    throw new InputError({ code: "bad-exercise", message, field });
  }
}
