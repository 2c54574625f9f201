import type { Exercise } from "../../wasm/types.ts";

/** No title or statement gives away how its problem ends. */
export interface BuiltIn extends Exercise {
  id: string;
  title: string;
  statement: string;
}

export const lines = (...each: string[]): string => each.join("\n");
