/** What the page calls the engine's methods, stages and rules. */

import type { Layout, Method, Rule, Stage } from "../../wasm/index.ts";

export const methodWords: Record<Method, string> = {
  standard: "Full method",
  simplex: "Simplex",
  "dual-simplex": "Dual Simplex",
  "two-phase": "Two-phase",
  "big-m": "Big-M",
  "single-artificial": "Single artificial",
  revised: "Revised Simplex",
  free: "Free pivoting",
};

export const stageWords: Record<Stage, string> = {
  ...methodWords,
  "phase-0": "Phase 0",
  "phase-1": "Phase 1",
  "set-up": "Setting up",
  "artificial-entry": "Phase 1",
  "drive-out": "End of Phase 1",
};

export const layoutWords: Record<Layout, string> = {
  standard: "Standard",
  textbook: "Textbook",
  bottom: "Objective at the bottom",
  extended: "Extended, with B⁻¹",
  dictionary: "Dictionary",
};

export const ruleWords: Record<Rule, string> = {
  dantzig: "Dantzig's rule",
  any: "Any permitted pivot",
  bland: "Bland's rule",
  lexicographic: "Lexicographic rule",
  "greatest-improvement": "Greatest improvement",
};

export const phase0Words = { "as-needed": "Rows with no basic variable", "row-by-row": "Every row in turn" };
