/** What the page calls the engine's methods, stages and rules. */

import type { Method, Rule, Stage } from "../../wasm/index.ts";

export const methodWords: Record<Method, string> = {
  standard: "Full method",
  simplex: "Simplex",
  "dual-simplex": "Dual Simplex",
  free: "Free pivoting",
};

export const stageWords: Record<Stage, string> = { "phase-0": "Phase 0", "phase-1": "Phase 1", ...methodWords };

export const ruleWords: Record<Rule, string> = {
  dantzig: "Dantzig's rule",
  any: "Any permitted pivot",
  bland: "Bland's rule",
  lexicographic: "Lexicographic rule",
  "greatest-improvement": "Greatest improvement",
};
