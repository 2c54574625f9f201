/** The moves made in each exercise. */

import type { Exercise, Move } from "../../wasm/index.ts";
import type { Store } from "./store.ts";

export interface Work {
  exercise: Exercise;
  moves: Move[];
  finished: boolean;
}

/** Everything that verdicts depend on goes into the key, so moves are never replayed under other terms. */
export function workKey({ problem, fileName, direction, method, rule }: Exercise): string {
  const terms = JSON.stringify([problem, fileName ?? "", direction ?? "", method ?? "standard", rule ?? "dantzig"]);
  // FNV-1a, 64 bits.
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < terms.length; i++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(terms.charCodeAt(i))) * 0x100000001b3n);
  return `work:${hash.toString(36)}`;
}

export function savedWork(store: Store, key: string): Work | null {
  return store.read<Work>(key, ({ moves }) => Array.isArray(moves));
}
