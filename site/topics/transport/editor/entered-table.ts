/** The student's own transportation or assignment table, as they last left it. */

import type { Direction, Exercise, Fault } from "../../../../wasm/index.ts";
import type { App } from "../../../app/app.ts";
import type { StartRule, TransportTable } from "../types.ts";

export interface TableDraft {
  entry: "grid" | "text";
  text: string;
  /** Names in the first row and column, demands in the last row and supplies in the last column. */
  grid: string[][];
  /** The grid's supplies and demands are kept, but not used. */
  assignment: boolean;
  /** Whatever the text says, when absent. */
  direction?: Direction;
  /** The direction is from the menu, and not from the title of a pasted table. */
  directionIsChosen?: boolean;
  method: StartRule | "hungarian";
  /** The tabs with changes that the other tab does not show yet. */
  ahead: TableDraft["entry"][];
}

export const tableKey = "table";

const sample: TableDraft = {
  entry: "grid",
  text: ",Leeds,York,Hull,supply\nNorth,2,4,3,20\nSouth,1,M,2,30\ndemand,10,15,25,\n",
  grid: [
    ["", "Leeds", "York", "Hull", ""],
    ["North", "2", "4", "3", "20"],
    ["South", "1", "M", "2", "30"],
    ["", "10", "15", "25", ""],
  ],
  assignment: false,
  method: "northwest",
  ahead: [],
};

function isSound({ text, grid }: Partial<TableDraft>): boolean {
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) && row.length > 2 && row.every((cell) => typeof cell === "string");
  return typeof text === "string" && Array.isArray(grid) && grid.length > 2 && grid.every(isRow);
}

export function savedTable(app: App): TableDraft {
  const saved = app.store.read<TableDraft>(tableKey, isSound);
  if (!saved) return sample;
  // A draft without `ahead` kept its two tabs apart.
  const edited = (["grid", "text"] as const).filter((tab) => String(saved[tab]) !== String(sample[tab]));
  return { ...sample, ...saved, ahead: Array.isArray(saved.ahead) ? saved.ahead : edited };
}

export function withoutSampleNames(grid: string[][]): string[][] {
  return grid.map((line, row) =>
    line.map((cell, column) => (row * column === 0 && cell === sample.grid[row]?.[column] ? "" : cell)),
  );
}

export function gridOf({ sources, destinations, cost, supply, demand }: TransportTable): string[][] {
  return [
    ["", ...destinations, ""],
    ...cost.map((row, at) => [sources[at] ?? "", ...row.map((entry) => entry ?? "M"), supply[at] ?? ""]),
    ["", ...demand, ""],
  ];
}

/** The text that the engine reads, cell by cell. An empty box is written ?, so that no row or column drops out. */
function writtenCells({ grid, assignment }: TableDraft): string[][] {
  const [lastRow, lastColumn] = [grid.length - 1, (grid[0]?.length ?? 0) - 1];
  const written = (cell: string, row: number, column: number): string => {
    if (column === 0 && (row === 0 || row === lastRow)) return row === 0 ? "" : "demand";
    if (column === lastColumn && (row === 0 || row === lastRow)) return row === 0 ? "supply" : "";
    const text = cell.replace(/\s+/g, " ").trim() || (row === 0 ? `D${column}` : column === 0 ? `S${row}` : "?");
    return /^[\p{L}\p{N}]+$/u.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
  };
  const cells = grid.map((line, row) => line.map((cell, column) => written(cell, row, column)));
  return assignment ? cells.slice(0, -1).map((line) => line.slice(0, -1)) : cells;
}

export function gridText(draft: TableDraft): string {
  return writtenCells(draft)
    .map((line) => line.join("\t"))
    .join("\n");
}

export function tableExercise(draft: TableDraft): Exercise {
  const { entry, text, direction, method } = draft;
  const problem = entry === "text" ? text : gridText(draft);
  return method === "hungarian"
    ? { task: method, problem, direction }
    : { task: "transport", problem, direction, start: method };
}

/** The box of the grid in which a fault lies. */
export function faultyBox(draft: TableDraft, fault: Fault | null): string {
  if (!fault?.line) return "";
  const line = writtenCells(draft)[fault.line - 1]?.join("\t") ?? "";
  const before = [...line].slice(0, (fault.column ?? 1) - 1);
  return `${fault.line - 1},${before.filter((character) => character === "\t").length}`;
}
