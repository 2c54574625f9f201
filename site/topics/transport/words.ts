import type { StartRule } from "./types.ts";

export const startWords: Record<StartRule, string> = {
  northwest: "Northwest corner",
  "smallest-cost": "Smallest cost",
  vogel: "Vogel's method",
};

/** The kinds of step, as a student chooses among them. */
export const stepWords: Record<string, string> = {
  maximise: "Profits into costs",
  balance: "Balancing",
  forbid: "Forbidden links",
  penalties: "Penalties",
  cell: "Starting cells",
  amount: "Starting amounts",
  multipliers: "Multipliers",
  adjusted: "Adjusted costs",
  enter: "Entering cell",
  loop: "Loop",
  shift: "Shift",
  leave: "Leaving cell",
  flows: "New flows",
  reduce: "Reducing",
  cover: "Covering",
  adjust: "Adjusting",
  assign: "Assigning",
  conclude: "Result",
};
