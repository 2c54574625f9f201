/** A table entered cell by cell. The names, the supplies and the demands are the grid's outer rows and columns. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Cell, Engine } from "../../../../wasm/index.ts";
import { type GridEdits, moveVertically, withBlock } from "../../../app/own-problem/grid-editor.ts";
import { button } from "../../../ui/controls.ts";
import { intoGrid, newText } from "./changes.ts";
import { type TableDraft, withoutSampleNames } from "./entered-table.ts";

type Grid = TableDraft["grid"];

const mostLines = 12;

function sizeOf(grid: Grid): Cell {
  return [grid.length - 2, (grid[0]?.length ?? 0) - 2];
}

/** With that many rows and columns of costs. The supplies and the demands stay last. */
function withSize(grid: Grid, [rows, columns]: Cell): Grid {
  const fitted = <Item>(line: Item[], count: number, blank: Item): Item[] => [
    ...Array.from({ length: count + 1 }, (_, at) => line.slice(0, -1)[at] ?? blank),
    line.at(-1) ?? blank,
  ];
  return fitted(grid, rows, []).map((line) => fitted(line, columns, ""));
}

/** Names stay only if they are the student's own and fit these costs. An earlier table's title says nothing of them. */
function withBareCosts(
  { grid, direction, directionIsChosen }: TableDraft,
  costs: Grid,
  size: Cell,
): Partial<TableDraft> {
  const nameless = grid.map((line, row) => line.map((cell, column) => (row * column === 0 ? "" : cell)));
  const named = String(sizeOf(grid)) === String(size) ? withoutSampleNames(grid) : nameless;
  return {
    grid: withBlock(withSize(named, size), costs, [1, 1]),
    direction: directionIsChosen ? direction : undefined,
  };
}

/**
 * In the first cost or before it, a table with names or amounts takes the grid's place, and bare costs resize
 * it. Anything else is written in from the cursor on. Null if it does not fit.
 */
export function pasted(engine: Engine, draft: TableDraft, text: string, at: Cell): Partial<TableDraft> | null {
  const { grid } = draft;
  // A spreadsheet's empty cells keep their places, though a reader of tables skips them.
  const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
  const cells = text.includes("\t") ? lines.map((line) => line.split("\t")) : engine.splitCells(text);
  if (Math.max(...at) <= 1 && cells.length > 1 && cells.some((line) => line.length > 1)) {
    const table = engine.ask("transport-table", { problem: text });
    const { playable, cost } = table;
    const size: Cell = [cost.length, table.demand.length];
    if (!playable) return null;
    if (cells.flat().length === cost.flat().length) return withBareCosts(draft, cells, size);
    return { ...newText(engine, draft, text), ...intoGrid(table) };
  }

  // An assignment's amounts are hidden, so nothing may be pasted into them.
  const spare = draft.assignment ? 1 : 0;
  const fits = cells.every((line, row) => at[1] + line.length + spare <= (grid[at[0] + row + spare]?.length ?? 0));
  return fits ? { grid: withBlock(grid, cells, at) } : null;
}

/** `faulty` is the place of the box at fault, as "row,column". */
export function tableGrid({ grid, assignment }: TableDraft, faulty: string, edits: GridEdits): TemplateResult {
  const [rows, columns] = sizeOf(grid);
  const labelOf = (row: number, column: number): string => {
    if (row === 0 || row > rows) return `${row === 0 ? "Name" : "Demand"} of column ${column}`;
    if (column === 0 || column > columns) return `${column === 0 ? "Name" : "Supply"} of row ${row}`;
    return `Row ${row}, column ${column}`;
  };
  const cell = (value: string, row: number, column: number): unknown => {
    const [isDemand, isSupply] = [row > rows, column > columns];
    if (assignment && isSupply) return nothing;
    if (row === 0 && isSupply) return html`<th scope="col">supply</th>`;
    if (column === 0 && isDemand) return html`<th scope="row">demand</th>`;
    if (row + column === 0 || (isDemand && isSupply)) return html`<td></td>`;
    const paste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      // A name may have spaces.
      if (!(row * column === 0 ? /[\t\n]/ : /[\s;]/).test(text.trim())) return;
      event.preventDefault();
      edits.paste(text, [row, column]);
    };
    const part = row * column === 0 ? "name" : isDemand || isSupply ? "amount" : "cost";
    return html`<td data-part=${part}><input aria-label=${labelOf(row, column)} data-place="${row},${column}"
      aria-invalid=${faulty === `${row},${column}`} placeholder=${row === 0 ? `D${column}` : column === 0 ? `S${row}` : nothing}
      autocomplete="off" autocapitalize="off" spellcheck="false" .value=${live(value)} @paste=${paste}
      @keydown=${(event: KeyboardEvent) => moveVertically(event, [row, column])}
      @input=${({ target }: Event) => edits.edit(withBlock(grid, [[(target as HTMLInputElement).value]], [row, column]))}></td>`;
  };
  const resize = (label: string, size: Cell): TemplateResult => {
    const change = label.startsWith("Add") ? edits.edit : edits.shrink;
    return button(label, () => change(withSize(grid, size)), {
      disabled: size.some((count) => count < 1 || count > mostLines),
    });
  };
  return html`
    <div class="scrolls"><table class="table-grid" aria-label="Your table">${grid
      .slice(0, assignment ? -1 : undefined)
      .map((cells, row) => html`<tr>${cells.map((value, column) => cell(value, row, column))}</tr>`)}</table></div>
    <p class="help">Write M for a forbidden link. You can paste cells from a spreadsheet.</p>
    <div class="actions">${resize("Add a row", [rows + 1, columns])}${resize("Add a column", [rows, columns + 1])}
      ${resize("Remove a row", [rows - 1, columns])}${resize("Remove a column", [rows, columns - 1])}</div>`;
}
