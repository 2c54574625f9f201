/** What can be drilled, and the problems that each level of it has. */

import type { Recipe, WrittenExercise } from "../../../core/generating.ts";

export const levelWords = { easy: "Easy", medium: "Medium", hard: "Hard" } as const;
export type Level = keyof typeof levelWords;

/** A recipe for the problem, and in `fields` what the exercise has besides those of its topic. */
export type Variant = Recipe & { fields?: WrittenExercise };

/** A drill's seed picks one of its level's variants. */
type Levels = Record<Level, Variant[]>;

export interface DrillTopic {
  title: string;
  /** The id of the lesson that teaches it. */
  lesson: string;
  exercise: WrittenExercise;
  levels: Levels;
}

const size = (rows: number, columns: number, pivots: number, more: Variant = {}): Variant => ({
  rows,
  columns,
  pivots,
  ...more,
});

const feasible: Recipe = { stage: "simplex" };
const phase1: Recipe = { stage: "phase-1" };
const dualFeasible: Recipe = { stage: "dual-simplex" };
const profits: Variant = { fields: { direction: "max" } };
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

const infeasibleAtFirst: Levels = {
  easy: [size(2, 2, 2, phase1), size(2, 3, 2, { stage: "phase-0" })],
  medium: [size(3, 3, 3, phase1), size(3, 3, 3, { stage: "phase-0" }), size(3, 3, 2, infeasible)],
  hard: [size(4, 4, 5, { stage: "phase-0" }), size(4, 4, 4, { ...phase1, ...unbounded }), size(4, 4, 4, infeasible)],
};

/** The tutor chooses what to ask, but for these harder cases. */
const withOptimum = (...harder: WrittenExercise[]): Levels => ({
  easy: [size(2, 2, 2, feasible)],
  medium: [size(3, 3, 2, feasible), size(2, 3, 2, dualFeasible)],
  hard: [
    size(3, 4, 3, feasible),
    size(3, 3, 3, phase1),
    ...harder.map((fields) => size(3, 3, 2, { ...feasible, fields })),
  ],
});

const uses = { r1: 2, r2: 1, r3: 1 };

export const drillTopics: ReadonlyMap<string, DrillTopic> = new Map(
  Object.entries<DrillTopic>({
    graphical: {
      title: "Graphical method",
      lesson: "graphical",
      exercise: { task: "graphical" },
      levels: {
        easy: [size(2, 2, 2, feasible)],
        medium: [size(3, 2, 2, feasible), size(2, 2, 2, dualFeasible), size(3, 2, 2, phase1)],
        hard: [
          size(4, 2, 3, phase1),
          size(3, 2, 2, { stage: "phase-0" }),
          size(3, 2, 1, unbounded),
          size(3, 2, 2, infeasible),
        ],
      },
    },
    "standard-form": {
      title: "Standard form",
      lesson: "standard-form",
      exercise: { task: "standard-form" },
      levels: ofAnyShape,
    },
    simplex: {
      title: "Simplex",
      lesson: "simplex",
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
    arithmetic: {
      title: "Row operations",
      lesson: "pivoting",
      exercise: { method: "simplex", arithmetic: "tableau" },
      levels: {
        easy: [size(2, 2, 1), size(2, 2, 2, { fields: { arithmetic: "operations" } })],
        medium: [
          size(2, 2, 2),
          size(3, 3, 2, { fields: { arithmetic: "operations" } }),
          size(2, 3, 2, { fields: { arithmetic: "q" } }),
        ],
        hard: [size(3, 3, 3), size(3, 4, 3, { fields: { arithmetic: "q" } })],
      },
    },
    "dual-simplex": {
      title: "Dual Simplex",
      lesson: "dual-simplex",
      exercise: { method: "dual-simplex" },
      levels: {
        easy: [size(2, 2, 2)],
        medium: [size(3, 3, 2), size(3, 3, 3), size(3, 3, 2, infeasible)],
        hard: [size(4, 4, 4), size(4, 4, 3, { tie: true }), size(4, 4, 3, infeasible)],
      },
    },
    full: {
      title: "Full method",
      lesson: "phase-1",
      exercise: { method: "standard" },
      levels: infeasibleAtFirst,
    },
    "two-phase": {
      title: "Two-phase",
      lesson: "artificials",
      exercise: { method: "two-phase" },
      levels: infeasibleAtFirst,
    },
    "big-m": { title: "Big-M", lesson: "artificials", exercise: { method: "big-m" }, levels: infeasibleAtFirst },
    "single-artificial": {
      title: "Single artificial",
      lesson: "artificials",
      exercise: { method: "single-artificial" },
      levels: {
        easy: [size(2, 2, 2, phase1)],
        medium: [size(3, 3, 3, phase1), size(3, 3, 2, { ...phase1, ...infeasible })],
        hard: [size(4, 4, 4, phase1), size(3, 4, 3, { ...phase1, fields: { finish: "big-m" } })],
      },
    },
    revised: {
      title: "Revised Simplex",
      lesson: "revised",
      exercise: { method: "revised" },
      levels: {
        easy: [size(2, 2, 2, feasible)],
        medium: [size(2, 4, 2, feasible), size(3, 3, 2, feasible)],
        hard: [size(3, 4, 3, feasible), size(3, 4, 2, { ...feasible, ...unbounded })],
      },
    },
    dual: { title: "Writing the dual", lesson: "duality", exercise: { task: "dual" }, levels: ofAnyShape },
    "primal-dual": {
      title: "Primal and dual side by side",
      lesson: "dual-simplex",
      exercise: { task: "primal-dual" },
      levels: {
        easy: [size(2, 2, 2, feasible)],
        medium: [size(2, 3, 2, feasible), size(3, 2, 2, dualFeasible)],
        hard: [size(3, 3, 3, feasible), size(3, 3, 3, dualFeasible), size(3, 3, 2, { ...feasible, ...unbounded })],
      },
    },
    "dual-solution": {
      title: "The dual solution",
      lesson: "duality",
      exercise: { task: "dual-solution" },
      levels: {
        easy: [size(2, 2, 2, feasible)],
        medium: [size(3, 3, 2, feasible), size(3, 3, 2, dualFeasible)],
        hard: [size(3, 4, 3, phase1), size(3, 3, 2, unbounded), size(3, 3, 2, infeasible)],
      },
    },
    sensitivity: {
      title: "Prices and ranges",
      lesson: "sensitivity",
      exercise: { task: "sensitivity" },
      levels: withOptimum({
        questions: [
          { ask: "buy", of: "r1", amount: 10 },
          { ask: "sell", of: "r2", amount: 1 },
          { ask: "break-even", uses },
        ],
      }),
    },
    "what-if": {
      title: "What if",
      lesson: "sensitivity",
      exercise: { task: "what-if" },
      levels: withOptimum(
        { change: { add: "x1 + x2 + x3 <= 2" } },
        { change: { product: { x4: { cost: 20, uses } } } },
      ),
    },
    transport: {
      title: "Transportation",
      lesson: "transportation",
      exercise: { task: "transport" },
      levels: {
        easy: [size(2, 3, 1), size(3, 3, 1)],
        medium: [
          size(3, 3, 2),
          size(3, 4, 1, { start: "smallest-cost" }),
          size(3, 3, 1, { balanced: false }),
          size(3, 4, 1, { start: "vogel" }),
        ],
        hard: [
          size(3, 4, 3),
          size(3, 4, 2, { degenerate: true }),
          size(3, 4, 2, { balanced: false, forbidden: 1 }),
          size(4, 4, 2, { start: "vogel", ...profits }),
        ],
      },
    },
    hungarian: {
      title: "Assignment",
      lesson: "assignment",
      exercise: { task: "hungarian" },
      levels: {
        easy: [size(3, 3, 1)],
        medium: [size(4, 4, 1), size(4, 4, 2), size(3, 4, 1)],
        hard: [size(5, 5, 2), size(4, 4, 2, profits), size(5, 5, 2, { forbidden: 2 })],
      },
    },
  }),
);
