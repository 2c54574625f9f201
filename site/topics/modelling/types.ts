import type { Point, SheetTask } from "../../../wasm/types.ts";

/** The words in which the task "model" speaks of the exercise's problem. */
export interface Story {
  /** "the profit". */
  objective?: string;
  /** What each variable counts: "kg of oats", or ["table", "tables"]. */
  variables?: Record<string, string | [one: string, several: string]>;
  /** What a plan that breaks each row does: "needs more wood than there is". */
  breaches?: Record<string, string | [tooSmall: string, tooLarge: string]>;
}

export type Comparison = { message: string; notes: string[] } & (
  | { equivalent: true }
  | {
      equivalent: false;
      code: "only-first" | "only-second" | "objective" | "direction";
      reason: string;
      witness: Point;
    }
);

declare module "../../../wasm/types.ts" {
  interface Exercise {
    story?: Story;
  }
  interface Tasks {
    model: SheetTask;
  }
  interface Queries {
    compare: [request: Exercise & { other: Exercise }, reply: Comparison];
  }
}
