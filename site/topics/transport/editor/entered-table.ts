/** The student's own transportation or assignment table, as they last left it. */

import type { Direction, Exercise } from "../../../../wasm/index.ts";
import type { TextAndGrid } from "../../../ui/editor/editor-screen.ts";
import { isTextGrid, type TextGrid } from "../../../ui/editor/text-grid.ts";
import type { EditorHost } from "../../../ui/editor/topic-editor.ts";
import type { StartRule, TransportTable } from "../types.ts";

export interface EnteredTable extends TextAndGrid {
  /** Names in the first row and column, demands in the last row and supplies in the last column. */
  grid: TextGrid;
  /** The grid's supplies and demands are kept, but not used. */
  assignment: boolean;
  /** Whatever the text says, when absent. */
  direction?: Direction;
  /** The direction is from the menu, and not from the title of a pasted table. */
  directionIsChosen?: boolean;
  method: StartRule | "hungarian";
  /** The tabs with changes that the other tab does not show yet. */
  ahead: EnteredTable["entry"][];
}

const sample: EnteredTable = {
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

export function savedTable(host: EditorHost): EnteredTable {
  const saved = host.load<EnteredTable>(({ text, grid }) => typeof text === "string" && isTextGrid(grid, [3, 3]));
  if (!saved) return sample;
  // A record without `ahead` kept its two tabs apart.
  const edited = (["grid", "text"] as const).filter((tab) => String(saved[tab]) !== String(sample[tab]));
  return { ...sample, ...saved, ahead: Array.isArray(saved.ahead) ? saved.ahead : edited };
}

export function withoutSampleNames(grid: TextGrid): TextGrid {
  return grid.map((line, row) =>
    line.map((cell, column) => (row * column === 0 && cell === sample.grid[row]?.[column] ? "" : cell)),
  );
}

export function gridOf({ sources, destinations, cost, supply, demand }: TransportTable): TextGrid {
  return [
    ["", ...destinations, ""],
    ...cost.map((row, at) => [sources[at] ?? "", ...row.map((entry) => entry ?? "M"), supply[at] ?? ""]),
    ["", ...demand, ""],
  ];
}

/** The text that the engine reads, cell by cell. An empty box is written ?, so that no row or column drops out. */
function writtenCells({ grid, assignment }: EnteredTable): TextGrid {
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

export function gridText(entered: EnteredTable): string {
  return writtenCells(entered)
    .map((line) => line.join("\t"))
    .join("\n");
}

export function tableExercise(entered: EnteredTable): Exercise {
  const { entry, text, direction, method } = entered;
  const problem = entry === "text" ? text : gridText(entered);
  return method === "hungarian"
    ? { task: method, problem, direction }
    : { task: "transport", problem, direction, start: method };
}
