/** The student's own problem, as they last left it. */

import type { Direction, Exercise, Method } from "../../wasm/index.ts";
import type { App } from "./app.ts";

export interface Draft {
  entry: "text" | "grid";
  text: string;
  /** Of the file that the text came from. */
  fileName: string;
  direction?: Direction;
  /** The names of the columns, then the rows of the tableau. The corner is unused. */
  grid: string[][];
  method: Method;
}

const sample: Draft = {
  entry: "text",
  text: "max 3x + 2y\nsubject to\n  x + y <= 4\n  x + 3y <= 6\n",
  fileName: "",
  grid: [
    ["", "x1", "x2", "s1", "s2"],
    ["0", "-3", "-2", "0", "0"],
    ["4", "1", "1", "1", "0"],
    ["6", "1", "3", "0", "1"],
  ],
  method: "standard",
};

function isSound({ text, grid }: Partial<Draft>): boolean {
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.every((cell) => typeof cell === "string");
  return typeof text === "string" && Array.isArray(grid) && grid.length > 1 && grid.every(isRow);
}

export function savedDraft(app: App): Draft {
  return { ...sample, ...app.store.read<Draft>("draft", isSound) };
}

/** A line for each row of the grid, with tabs between the cells. An empty entry is 0. */
export function gridText(grid: string[][]): string {
  const filled = (cell: string, row: number, column: number): string =>
    cell.replace(/\s+/g, " ").trim() || (row > 0 ? "0" : column > 0 ? `x${column}` : "");
  return grid.map((cells, row) => cells.map((cell, column) => filled(cell, row, column)).join("\t")).join("\n");
}

export function exerciseOf(app: App, { entry, text, fileName, direction, grid, method }: Draft): Exercise {
  const { rule } = app.settings;
  if (entry === "grid") return { problem: gridText(grid), problemFormat: "tableau", method, rule };
  return { problem: text, fileName, direction, method, rule };
}
