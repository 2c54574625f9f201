import type { OutputFormat } from "../types.ts";

export interface Dual {
  text: string;
  /** The primal's row for each variable of the dual. */
  rows: Record<string, string>;
  notes: string[];
}

declare module "../types.ts" {
  interface Queries {
    dual: [request: Exercise & { to?: OutputFormat }, reply: Dual];
  }
}
