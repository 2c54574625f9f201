/** A table that is entered cell by cell, as text. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Cell, Engine, Fault } from "../../../wasm/index.ts";
import { button } from "../controls.ts";
import { say } from "../messages.ts";

export type TextGrid = string[][];

export interface GridEdits {
  edit(grid: TextGrid): void;
  /** A row or a column was taken away. */
  shrink(grid: TextGrid): void;
  paste(text: string, at: Cell): void;
}

/** Whether a saved value is a grid of at least this size. */
export function isTextGrid(value: unknown, [leastRows, leastColumns]: Cell): value is TextGrid {
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) && row.length >= leastColumns && row.every((cell) => typeof cell === "string");
  return Array.isArray(value) && value.length >= leastRows && value.every(isRow);
}

export function resized(grid: TextGrid, [rows, columns]: Cell): TextGrid {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => grid[row]?.[column] ?? ""),
  );
}

/** The grid with the block written in from that cell on, and grown to hold it. */
export function withBlock(grid: TextGrid, block: TextGrid, [top, left]: Cell): TextGrid {
  const width = block.reduce((most, cells) => Math.max(most, left + cells.length), grid[0]?.length ?? 0);
  return resized(grid, [Math.max(grid.length, top + block.length), width]).map((cells, row) =>
    cells.map((cell, column) => block[row - top]?.[column - left] ?? cell),
  );
}

/** A spreadsheet's empty cells keep their places, though a reader of tables skips them. Throws InputError. */
export function pastedCells(engine: Engine, text: string): TextGrid {
  const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
  return text.includes("\t") ? lines.map((line) => line.split("\t")) : engine.splitCells(text);
}

/** The cell in which a fault lies. `text` is what the engine read: a line for each row, with tabs between the cells. */
export function faultyCell(text: string, fault: Fault | null): Cell | null {
  if (!fault?.line) return null;
  const before = [...(text.split("\n")[fault.line - 1] ?? "")].slice(0, (fault.column ?? 1) - 1);
  return [fault.line - 1, before.filter((character) => character === "\t").length];
}

function moveVertically(event: KeyboardEvent, [row, column]: Cell): void {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const table = (event.target as Element).closest("table");
  table?.querySelector<HTMLInputElement>(`[data-place="${row + step},${column}"]`)?.select();
}

interface CellOptions {
  label: string;
  placeholder?: string;
  /** The grid's cell that is at fault. */
  faulty: Cell | null;
  /** Pasted text with one of these in it is several cells. */
  separators?: RegExp;
}

export function cellInput(
  grid: TextGrid,
  at: Cell,
  edits: GridEdits,
  { label, placeholder, faulty, separators = /[\s;]/ }: CellOptions,
): TemplateResult {
  const [row, column] = at;
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!separators.test(text.trim())) return;
    event.preventDefault();
    edits.paste(text, at);
  };
  const typed = ({ target }: Event): void => edits.edit(withBlock(grid, [[(target as HTMLInputElement).value]], at));
  return html`<input aria-label=${label} data-place=${at.join()} aria-invalid=${faulty?.join() === at.join()}
    placeholder=${placeholder ?? nothing} autocomplete="off" autocapitalize="off" spellcheck="false"
    .value=${live(grid[row]?.[column] ?? "")} @paste=${paste} @input=${typed}
    @keydown=${(event: KeyboardEvent): void => moveVertically(event, at)}>`;
}

/** `withSize` gives the grid at another size, which is between `least` and `most`. */
export function resizeButtons(
  { size, least, most }: { size: Cell; least: Cell; most: Cell },
  withSize: (size: Cell) => TextGrid,
  { edit, shrink }: GridEdits,
): TemplateResult {
  const [rows, columns] = size;
  return html`<div class="actions">
    ${button(say("editor.add-row"), () => edit(withSize([rows + 1, columns])), { disabled: rows >= most[0] })}
    ${button(say("editor.add-column"), () => edit(withSize([rows, columns + 1])), { disabled: columns >= most[1] })}
    ${button(say("editor.remove-row"), () => shrink(withSize([rows - 1, columns])), { disabled: rows <= least[0] })}
    ${button(say("editor.remove-column"), () => shrink(withSize([rows, columns - 1])), { disabled: columns <= least[1] })}
  </div>`;
}
