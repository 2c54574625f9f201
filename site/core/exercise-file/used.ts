/** Fields of one task or method. Elsewhere the engine passes over them, and their author would never know. */

import { InputError } from "../../../wasm/exports.ts";
import type { WrittenExercise } from "./formats.ts";

type Ways = Pick<WrittenExercise, "task" | "method" | "generate">;
type Need = [field: string, owner: "task" | "method", ...values: string[]];

const needs: Need[] = [
  ["arithmetic", "task", "pivot"],
  ["story", "task", "model"],
  ["questions", "task", "sensitivity"],
  ["change", "task", "what-if"],
  ["start", "task", "transport"],
  ["bigM", "method", "big-m", "single-artificial"],
  ["finish", "method", "single-artificial"],
  ["phase0", "task", "pivot", "paper"],
  ["phase0", "method", "standard", "free"],
];

function unmetNeeds({ task = "pivot", method = "standard", generate }: Ways): Need[] {
  return needs.filter(
    ([, owner, ...values]) => !values.includes(owner === "task" ? task : (generate?.method ?? method)),
  );
}

export function isUsed(field: string, exercise: Ways): boolean {
  return !unmetNeeds(exercise).some(([each]) => each === field);
}

export function requireUsed(exercise: WrittenExercise): void {
  for (const [field, owner, value] of unmetNeeds(exercise)) {
    if (exercise[field as "task"] === undefined) continue;
    const message = `"${field}" would have no effect here. Write "${owner}: ${value}", or remove it.`;
    throw new InputError({ code: "bad-exercise", message });
  }
}
