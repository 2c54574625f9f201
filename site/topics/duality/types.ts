import type { OutputFormat, Problem, Sentence, Setup, SheetTask, State, Working } from "../../../wasm/types.ts";

export type Side = "primal" | "dual";

/** Of the task "primal-dual". */
export interface SideBySideSetup extends Setup {
  dualProblem: Problem;
  /** The dual's column for each of the primal's, with 0 for 0. */
  partners: number[];
  legend: Sentence[];
}

/** The primal's state, with the dual's inside it. */
export interface SideBySideState extends State {
  dual: State;
}

export interface Dual {
  text: string;
  /** The primal's row for each variable of the dual. */
  rows: Record<string, string>;
  notes: string[];
}

declare module "../../../wasm/types.ts" {
  interface Feedback {
    /** In the task "primal-dual": the tableau that it speaks of. */
    side?: Side;
  }
  interface Tasks {
    dual: SheetTask;
    "primal-dual": { setup: SideBySideSetup; state: SideBySideState; working: Working };
    "dual-solution": SheetTask;
    duality: SheetTask;
  }
  interface Queries {
    dual: [request: Exercise & { to?: OutputFormat }, reply: Dual];
  }
}
