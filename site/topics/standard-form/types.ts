import type { SheetTask } from "../../../wasm/types.ts";

declare module "../../../wasm/types.ts" {
  interface Tasks {
    "standard-form": SheetTask;
  }
}
