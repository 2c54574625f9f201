/** Fields of one task or method. Elsewhere the engine passes over them, and their author would never know. */

import { InputError } from "../exports.ts";
import type { WrittenExercise } from "./formats.ts";

const owners = new Map<string, [field: "task" | "method", ...values: string[]]>([
  ["arithmetic", ["task", "pivot"]],
  ["story", ["task", "model"]],
  ["questions", ["task", "sensitivity"]],
  ["change", ["task", "what-if"]],
  ["start", ["task", "transport"]],
  ["bigM", ["method", "big-m", "single-artificial"]],
  ["finish", ["method", "single-artificial"]],
]);

export function isUsed(field: string, { task = "pivot", method, generate }: WrittenExercise): boolean {
  const [owner, ...values] = owners.get(field) ?? [];
  return !owner || values.includes((owner === "task" ? task : (generate?.method ?? method)) ?? "");
}

export function requireUsed(exercise: WrittenExercise): void {
  for (const [field, [owner, value]] of owners) {
    if (exercise[field as "task"] === undefined || isUsed(field, exercise)) continue;
    const message = `"${field}" would have no effect here. Write "${owner}: ${value}", or remove it.`;
    throw new InputError({ code: "bad-exercise", message });
  }
}
