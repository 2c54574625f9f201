import type { Arithmetic, Preview, Setup, SheetTask, State, Working } from "../../../wasm/types.ts";

declare module "../../../wasm/types.ts" {
  interface Exercise {
    /** What the student must type after each pivot. */
    arithmetic?: Arithmetic;
  }
  interface Feedback {
    /** With wrong arithmetic: how many slips were found. The message may tell of fewer. */
    slips?: number;
  }
  interface Tasks {
    pivot: { setup: Setup; state: State; working: Working; preview: Preview };
    paper: SheetTask;
  }
}
