/** The student's own problem, as they last left it. */

import type { Direction, Exercise, Method } from "../../../wasm/index.ts";
import { isUsed } from "../../core/exercise-file/index.ts";
import { defaultTask, type TaskKind, taskKinds } from "../../core/tasks.ts";
import type { TextAndGrid } from "../../ui/editor/editor-screen.ts";
import { isTextGrid, type TextGrid } from "../../ui/editor/text-grid.ts";
import { type App, isPivoted } from "../app.ts";

export interface EnteredProblem extends TextAndGrid {
  /** Of the file that the text came from. */
  fileName: string;
  direction?: Direction;
  /** The names of the columns, then the rows of the tableau. The corner is unused. */
  grid: TextGrid;
  task: string;
  method: Method;
  /** These two are as typed: a number for M, and the names of the variables to start from. */
  bigM: string;
  basis: string;
  finish: NonNullable<Exercise["finish"]>;
  phase0: NonNullable<Exercise["phase0"]>;
  freeVariables: NonNullable<Exercise["freeVariables"]>;
}

const sample: EnteredProblem = {
  entry: "text",
  text: "max 3x + 2y\nsubject to\n  x + y <= 4\n  x + 3y <= 6\n",
  fileName: "",
  grid: [
    ["", "x1", "x2", "s1", "s2"],
    ["0", "-3", "-2", "0", "0"],
    ["4", "1", "1", "1", "0"],
    ["6", "1", "3", "0", "1"],
  ],
  task: defaultTask,
  method: "standard",
  direction: undefined,
  bigM: "",
  basis: "",
  finish: "two-phase",
  phase0: "as-needed",
  freeVariables: "split",
};

export const problemKey = "draft";

export function isEnteredProblem({ text, grid, bigM = "", basis = "" }: Partial<EnteredProblem>): boolean {
  return [text, bigM, basis].every((each) => typeof each === "string") && isTextGrid(grid, [2, 0]);
}

export const savedProblem = (app: App): EnteredProblem =>
  withDefaults(app.store.read<EnteredProblem>(problemKey, isEnteredProblem));

/** With every field, so that it can take the place of another. */
export function withDefaults(saved: Partial<EnteredProblem> | null): EnteredProblem {
  const entered = { ...sample, ...saved };
  return ownTasks.has(entered.task) ? entered : { ...entered, task: sample.task };
}

/** A line for each row of the grid, with tabs between the cells. An empty entry is 0. */
export function gridText(grid: TextGrid): string {
  const filled = (cell: string, row: number, column: number): string =>
    cell.replace(/\s+/g, " ").trim() || (row > 0 ? "0" : column > 0 ? `x${column}` : "");
  return grid.map((cells, row) => cells.map((cell, column) => filled(cell, row, column)).join("\t")).join("\n");
}

/** The tasks that need nothing but a linear program. */
export const ownTasks: ReadonlyMap<string, TaskKind> = new Map(
  [...taskKinds].filter(([, { input }]) => input === "problem"),
);

export const usesM = ({ method, finish }: EnteredProblem): boolean =>
  method === "big-m" || (method === "single-artificial" && finish === "big-m");

/** The problem alone, with nothing of how it is to be worked. */
export function problemOf({ entry, text, fileName, direction, grid }: EnteredProblem): Exercise {
  return entry === "grid"
    ? { problem: gridText(grid), problemFormat: "tableau" }
    : { problem: text, fileName, direction };
}

/** An option that is left as it was is no part of the exercise, and so no part of the key of its work. */
export function exerciseOf(entered: EnteredProblem): Exercise {
  const { task, method, finish, phase0, freeVariables, bigM, basis } = entered;
  if (!isPivoted(entered)) return { ...problemOf(entered), task };
  const names = basis.split(/[\s,;]+/).filter(Boolean);
  return {
    ...problemOf(entered),
    method,
    ...(task !== defaultTask && { task }),
    ...(method === "single-artificial" && finish === "big-m" && { finish }),
    ...(usesM(entered) && bigM.trim() && { bigM: bigM.trim() }),
    ...(names.length > 0 && { basis: names }),
    ...(freeVariables === "shift" && { freeVariables }),
    ...(phase0 === "row-by-row" && isUsed("phase0", entered) && { phase0 }),
  };
}
