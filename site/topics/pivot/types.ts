import type { Arithmetic, Preview, Setup, SheetTask, State, Working } from "../../../wasm/types.ts";

declare module "../../../wasm/types.ts" {
  interface Exercise {
    /** What the student must type after each pivot. */
    arithmetic?: Arithmetic;
  }
  interface Tasks {
    pivot: { setup: Setup; state: State; working: Working; preview: Preview };
    paper: SheetTask;
  }
}
