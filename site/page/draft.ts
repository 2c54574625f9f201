/** The student's own problem, as they last left it. */

import type { Direction, Exercise, Method } from "../../wasm/index.ts";
import { taskKinds } from "../tasks/index.ts";
import type { TaskKind } from "../tasks/topic.ts";
import type { App } from "./app.ts";

export interface Draft {
  entry: "text" | "grid";
  text: string;
  /** Of the file that the text came from. */
  fileName: string;
  direction?: Direction;
  /** The names of the columns, then the rows of the tableau. The corner is unused. */
  grid: string[][];
  task: string;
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
  task: "pivot",
  method: "standard",
};

function isSound({ text, grid }: Partial<Draft>): boolean {
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.every((cell) => typeof cell === "string");
  return typeof text === "string" && Array.isArray(grid) && grid.length > 1 && grid.every(isRow);
}

export function savedDraft(app: App): Draft {
  const draft = { ...sample, ...app.store.read<Draft>("draft", isSound) };
  return ownTasks.has(draft.task) ? draft : { ...draft, task: sample.task };
}

/** A line for each row of the grid, with tabs between the cells. An empty entry is 0. */
export function gridText(grid: string[][]): string {
  const filled = (cell: string, row: number, column: number): string =>
    cell.replace(/\s+/g, " ").trim() || (row > 0 ? "0" : column > 0 ? `x${column}` : "");
  return grid.map((cells, row) => cells.map((cell, column) => filled(cell, row, column)).join("\t")).join("\n");
}

/** The tasks that need nothing but a linear program. */
export const ownTasks: ReadonlyMap<string, TaskKind> = new Map(
  [...taskKinds].filter(([, { input }]) => input === "problem"),
);

export function exerciseOf(app: App, { entry, text, fileName, direction, grid, task, method }: Draft): Exercise {
  const given: Exercise =
    entry === "grid" ? { problem: gridText(grid), problemFormat: "tableau" } : { problem: text, fileName, direction };
  return task === "pivot" ? app.withRule({ ...given, method }) : { ...given, task };
}
