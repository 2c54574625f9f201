import type { Arithmetic, Preview, Setup, SheetTask, State, Working } from "../../../wasm/types.ts";

declare module "../../../wasm/types.ts" {
  interface Exercise {
    /** What the student must type after each pivot. */
    arithmetic?: Arithmetic;
    /** The page begins by asking for each pivot in two steps. */
    twoSteps?: boolean;
    /** What the student has chosen to type after each pivot. `arithmetic` overrules it, and no file has it. */
    worksOut?: Arithmetic | "nothing";
  }
  interface Tasks {
    pivot: { setup: Setup; state: State; working: Working; preview: Preview };
    paper: SheetTask;
  }
}
