/** A tableau entered cell by cell. Row 0 of the grid holds the names, so grid row i is tableau row i − 1. */

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Cell, Fault } from "../../../wasm/index.ts";
import { button } from "../../ui/controls.ts";
import { mostColumnsByHand, mostRowsByHand } from "../../ui/solve-view.ts";
import { gridText } from "./entered-problem.ts";

type Grid = string[][];

export interface GridEdits {
  edit(grid: Grid): void;
  /** A row or column that held something was taken away. */
  shrink(grid: Grid): void;
  paste(text: string, at: Cell): void;
}

function resized(grid: Grid, rows: number, columns: number): Grid {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => grid[row]?.[column] ?? ""),
  );
}

export function fitsGrid(grid: Grid): boolean {
  return grid.length <= mostRowsByHand + 2 && grid.every((row) => row.length <= mostColumnsByHand + 1);
}

/** The grid with the block written in from that cell on, and grown to hold it. */
export function withBlock(grid: Grid, block: Grid, [top, left]: Cell): Grid {
  const width = block.reduce((most, cells) => Math.max(most, left + cells.length), grid[0]?.length ?? 0);
  return resized(grid, Math.max(grid.length, top + block.length), width).map((cells, row) =>
    cells.map((cell, column) => block[row - top]?.[column - left] ?? cell),
  );
}

function faultyCell(grid: Grid, fault: Fault | null): Cell | null {
  if (!fault?.line) return null;
  const before = [...(gridText(grid).split("\n")[fault.line - 1] ?? "")].slice(0, (fault.column ?? 1) - 1);
  return [fault.line - 1, before.filter((character) => character === "\t").length];
}

/** The fault's place in the grid's own terms. */
export function describeGridFault(grid: Grid, fault: Fault): string {
  const cell = faultyCell(grid, fault);
  return cell ? `${cellLabel(...cell)}: ${fault.message}` : fault.message;
}

function cellLabel(row: number, column: number): string {
  return row === 0 ? `Name of column ${column}` : `Row ${row - 1}, column ${column}`;
}

export function moveVertically(event: KeyboardEvent, [row, column]: Cell): void {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const table = (event.target as Element).closest("table");
  table?.querySelector<HTMLInputElement>(`[data-place="${row + step},${column}"]`)?.select();
}

export function gridEditor(grid: Grid, fault: Fault | null, { edit, shrink, paste }: GridEdits): TemplateResult {
  const rows = grid.length;
  const columns = grid[0]?.length ?? 0;
  const faulty = faultyCell(grid, fault)?.join();
  const cell = (value: string, row: number, column: number): TemplateResult => {
    if (row === 0 && column === 0) return html`<td></td>`;
    const pasted = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!/[\s;]/.test(text.trim())) return;
      event.preventDefault();
      paste(text, [row, column]);
    };
    return html`<td><input aria-label=${cellLabel(row, column)} data-place="${row},${column}"
      aria-invalid=${faulty === `${row},${column}` ? "true" : "false"} placeholder=${row === 0 ? `x${column}` : "0"}
      autocomplete="off" autocapitalize="off" spellcheck="false" .value=${live(value)} @paste=${pasted}
      @keydown=${(event: KeyboardEvent): void => moveVertically(event, [row, column])}
      @input=${(event: Event): void => edit(withBlock(grid, [[(event.target as HTMLInputElement).value]], [row, column]))}></td>`;
  };
  return html`
    <div class="scrolls"><table class="grid-editor" aria-label="Your tableau">${grid.map(
      (cells, row) => html`<tr>${cells.map((value, column) => cell(value, row, column))}</tr>`,
    )}</table></div>
    <p class="help">Costs to be minimised go in the top row, and constants in the first column. You can paste cells from a spreadsheet.</p>
    <div class="actions">
      ${button("Add a row", () => edit(resized(grid, rows + 1, columns)), { disabled: rows >= mostRowsByHand + 2 })}
      ${button("Add a column", () => edit(resized(grid, rows, columns + 1)), { disabled: columns > mostColumnsByHand })}
      ${button("Remove a row", () => shrink(resized(grid, rows - 1, columns)), { disabled: rows <= 3 })}
      ${button("Remove a column", () => shrink(resized(grid, rows, columns - 1)), { disabled: columns <= 2 })}
    </div>`;
}
