/** What the form calls each kind of step. The engine lists a task's kinds for all of its methods at once. */

import type { WrittenExercise } from "../../core/exercise-file/index.ts";
import { stepWords as graphicalSteps } from "../../topics/graphical/graphical-view.ts";
import { stepWords as tableSteps } from "../../topics/transport/words.ts";

const setUp = {
  basis: "Choose the starting basis",
  signs: "Make the constants non-negative",
  artificials: "Add the artificial variables",
  pricing: "Price out the objective row",
  pivot: "Choose the pivots and the ending",
  feasibility: "Say whether the problem is feasible",
  leftover: "Drive out leftover artificials",
};
const revised = {
  ...setUp,
  values: "Work out the basic solution",
  multipliers: "Work out the multipliers",
  costs: "Work out the reduced costs",
  entering: "Choose the entering variable",
  column: "Work out its column",
  leaving: "Choose the leaving variable",
  step: "Work out the step",
};

const byMethod: Record<string, Record<string, string>> = {
  "two-phase": setUp,
  "big-m": setUp,
  "single-artificial": setUp,
  revised,
};

const byTask: Record<string, Record<string, string>> = {
  graphical: graphicalSteps,
  "dual-solution": {
    pairing: "Say how the dual ends",
    weak: "Bound it by weak duality",
    slackness: "Use complementary slackness",
    tableau: "Read it from the tableau",
    q: "Read it from Q",
  },
  transport: tableSteps,
  hungarian: tableSteps,
  "what-if": { work: "Work the change into the tableau", pivot: "Pivot on from it" },
};

/** The kinds that an instructor may leave to the tutor, with their words. */
export function stepWords(exercise: WrittenExercise, kinds: string[]): [kind: string, words: string][] {
  const { task = "pivot", method, generate, steps } = exercise;
  // A question that is not wanted is simply not asked.
  if (task === "sensitivity" && !steps) return [];
  const plain = (kind: string): string => kind.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase());
  if (task !== "pivot") return kinds.map((kind) => [kind, byTask[task]?.[kind] ?? plain(kind)]);
  return Object.entries(byMethod[generate?.method ?? method ?? ""] ?? (steps ? { pivot: setUp.pivot } : {}));
}
