/** What the page, the terminal and the documents all need to know of a tableau's layout. */

import type { Board, BoardView, Exact, Ratio } from "../../wasm/types.ts";

export type BoardRow = BoardView["rows"][number];

/** The objective rows whose variable has a column of its own. Only the textbooks' layouts have any. */
export function unitRows({ view, costM }: Board): BoardRow[] {
  if (view.layout !== "textbook" && view.layout !== "bottom") return [];
  return view.rows.filter(({ index, objective }) => objective && !(index > 0 && costM));
}

/** The name of a row's basic variable, if it has one. */
export function basicName({ names, basis }: Board, { index }: BoardRow): string | undefined {
  return names[(basis[index - 1] ?? 0) - 1];
}

/** A column's ratios stand beside their rows, and a row's ratios below their columns. */
export function placeRatios(ratios: Ratio[] = []): { beside: Map<number, Exact>; below: Map<number, Exact> } {
  const beside = new Map<number, Exact>();
  const below = new Map<number, Exact>();
  for (const { entry, dividend, value } of ratios) {
    if (dividend[1] === 0) beside.set(entry[0], value);
    else below.set(entry[1], value);
  }
  return { beside, below };
}
