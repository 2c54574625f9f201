/** The recipes that the drills of several topics are made from. */

import type { Recipe } from "../generating.ts";
import type { Levels, Variant } from "./drill-topic.ts";

export const size = (rows: number, columns: number, pivots: number, more: Variant = {}): Variant => ({
  rows,
  columns,
  pivots,
  ...more,
});

export const feasible: Recipe = { stage: "simplex" };
export const phase1: Recipe = { stage: "phase-1" };
export const dualFeasible: Recipe = { stage: "dual-simplex" };
export const unbounded: Recipe = { ending: "unbounded" };
export const infeasible: Recipe = { ending: "infeasible" };

/** For tasks that rewrite a problem and do not solve it. */
export const ofAnyShape: Levels = {
  easy: [{ rows: 2, columns: 2, stage: "simplex" }],
  medium: [
    { rows: 3, columns: 3, stage: "phase-1" },
    { rows: 2, columns: 3, stage: "phase-0" },
  ],
  hard: [{ rows: 3, columns: 4, stage: "phase-0", mixedSigns: true }],
};
