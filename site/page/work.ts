/** The moves made in each exercise. */

import type { Exercise, Move, Problem } from "../../wasm/index.ts";
import type { Store } from "./store.ts";

export interface Work {
  exercise: Exercise;
  moves: Move[];
  finished: boolean;
}

/**
 * The key is of the problem as it was understood, so retyping it another way finds the same work. The method
 * and the rule are in it too, so moves are never replayed under other terms.
 */
export function workKey({ direction, constant, variables, constraints }: Problem, { method, rule }: Exercise): string {
  const terms = JSON.stringify([
    direction,
    constant,
    variables.map(({ name, sign, cost }) => [name, sign, cost]),
    constraints.map((row) => [row.terms, row.relation, row.rhs]),
    method ?? "standard",
    rule ?? "dantzig",
  ]);
  // FNV-1a, 64 bits.
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < terms.length; i++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(terms.charCodeAt(i))) * 0x100000001b3n);
  return `work:${hash.toString(36)}`;
}

export function savedWork(store: Store, key: string): Work | null {
  return store.read<Work>(key, ({ moves }) => Array.isArray(moves));
}
