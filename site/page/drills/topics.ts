/** What can be drilled, and the problems that each level of it has. */

import type { Recipe, WrittenExercise } from "../../../wasm/topics/generator.ts";

export const levelWords = { easy: "Easy", medium: "Medium", hard: "Hard" } as const;
export type Level = keyof typeof levelWords;

/** A drill's seed picks one of its level's recipes. */
type Levels = Record<Level, Recipe[]>;

export interface DrillTopic {
  title: string;
  exercise: WrittenExercise;
  levels: Levels;
}

const size = (rows: number, columns: number, pivots: number, more: Recipe = {}): Recipe => ({
  rows,
  columns,
  pivots,
  ...more,
});

const unbounded: Recipe = { ending: "unbounded" };
const infeasible: Recipe = { ending: "infeasible" };

/** For tasks that rewrite a problem and do not solve it. */
const ofAnyShape: Levels = {
  easy: [{ rows: 2, columns: 2, stage: "simplex" }],
  medium: [
    { rows: 3, columns: 3, stage: "phase-1" },
    { rows: 2, columns: 3, stage: "phase-0" },
  ],
  hard: [{ rows: 3, columns: 4, stage: "phase-0", mixedSigns: true }],
};

export const drillTopics: ReadonlyMap<string, DrillTopic> = new Map(
  Object.entries<DrillTopic>({
    simplex: {
      title: "Simplex",
      exercise: { method: "simplex" },
      levels: {
        easy: [size(2, 2, 2)],
        medium: [size(3, 3, 2), size(3, 3, 3), size(3, 3, 2, { tie: true }), size(3, 3, 2, unbounded)],
        hard: [
          size(4, 4, 4),
          size(4, 4, 3, { degenerate: true }),
          size(4, 4, 4, { tie: true }),
          size(4, 4, 3, unbounded),
        ],
      },
    },
    "dual-simplex": {
      title: "Dual Simplex",
      exercise: { method: "dual-simplex" },
      levels: {
        easy: [size(2, 2, 2)],
        medium: [size(3, 3, 2), size(3, 3, 3), size(3, 3, 2, infeasible)],
        hard: [size(4, 4, 4), size(4, 4, 3, { tie: true }), size(4, 4, 3, infeasible)],
      },
    },
    full: {
      title: "Full method",
      exercise: { method: "standard" },
      levels: {
        easy: [size(2, 2, 2, { stage: "phase-1" }), size(2, 3, 2, { stage: "phase-0" })],
        medium: [size(3, 3, 3, { stage: "phase-1" }), size(3, 3, 3, { stage: "phase-0" }), size(3, 3, 2, infeasible)],
        hard: [size(4, 4, 5, { stage: "phase-0" }), size(4, 4, 4, unbounded), size(4, 4, 4, infeasible)],
      },
    },
    dual: { title: "Writing the dual", exercise: { task: "dual" }, levels: ofAnyShape },
    "dual-solution": {
      title: "The dual solution",
      exercise: { task: "dual-solution" },
      levels: {
        easy: [size(2, 2, 2, { stage: "simplex" })],
        medium: [size(3, 3, 2, { stage: "simplex" }), size(3, 3, 2, { stage: "dual-simplex" })],
        hard: [size(3, 4, 3, { stage: "phase-1" }), size(3, 3, 2, unbounded), size(3, 3, 2, infeasible)],
      },
    },
  }),
);
