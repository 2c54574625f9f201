/** A table entered cell by cell. The names, the supplies and the demands are the grid's outer rows and columns. */

import { html, nothing, type TemplateResult } from "lit";
import type { Cell, Engine } from "../../../../wasm/index.ts";
import {
  cellInput,
  type GridEdits,
  pastedCells,
  resizeButtons,
  type TextGrid,
  withBlock,
} from "../../../ui/editor/text-grid.ts";
import { editorWords } from "../../../ui/editor/words.ts";
import { say } from "../messages.ts";
import { intoGrid, newText } from "./changes.ts";
import { type EnteredTable, withoutSampleNames } from "./entered-table.ts";

const mostLines = 12;

function sizeOf(grid: TextGrid): Cell {
  return [grid.length - 2, (grid[0]?.length ?? 0) - 2];
}

/** With that many rows and columns of costs. The supplies and the demands stay last. */
function withSize(grid: TextGrid, [rows, columns]: Cell): TextGrid {
  const fitted = <Item>(line: Item[], count: number, blank: Item): Item[] => [
    ...Array.from({ length: count + 1 }, (_, at) => line.slice(0, -1)[at] ?? blank),
    line.at(-1) ?? blank,
  ];
  return fitted(grid, rows, []).map((line) => fitted(line, columns, ""));
}

/** Names stay only if they are the student's own and fit these costs. An earlier table's title says nothing of them. */
function withBareCosts(
  { grid, direction, directionIsChosen }: EnteredTable,
  costs: TextGrid,
  size: Cell,
): Partial<EnteredTable> {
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
export function pasted(engine: Engine, entered: EnteredTable, text: string, at: Cell): Partial<EnteredTable> | null {
  const { grid } = entered;
  const cells = pastedCells(engine, text);
  if (Math.max(...at) <= 1 && cells.length > 1 && cells.some((line) => line.length > 1)) {
    const table = engine.ask("transport-table", { problem: text });
    const { playable, cost } = table;
    const size: Cell = [cost.length, table.demand.length];
    if (!playable) return null;
    if (cells.flat().length === cost.flat().length) return withBareCosts(entered, cells, size);
    return { ...newText(engine, entered, text), ...intoGrid(table) };
  }

  // An assignment's amounts are hidden, so nothing may be pasted into them.
  const spare = entered.assignment ? 1 : 0;
  const fits = cells.every((line, row) => at[1] + line.length + spare <= (grid[at[0] + row + spare]?.length ?? 0));
  return fits ? { grid: withBlock(grid, cells, at) } : null;
}

export function tableGrid({ grid, assignment }: EnteredTable, faulty: Cell | null, edits: GridEdits): TemplateResult {
  const [rows, columns] = sizeOf(grid);
  const labelOf = (row: number, column: number): string => {
    if (row === 0) return editorWords.columnName(column);
    if (row > rows) return say("editor.demand-of", { column });
    if (column === 0) return say("editor.row-name", { row });
    if (column > columns) return say("editor.supply-of", { row });
    return editorWords.cell(row, column);
  };
  const cell = (row: number, column: number): unknown => {
    const [isDemand, isSupply] = [row > rows, column > columns];
    if (assignment && isSupply) return nothing;
    if (row === 0 && isSupply) return html`<th scope="col">${say("editor.supply")}</th>`;
    if (column === 0 && isDemand) return html`<th scope="row">${say("editor.demand")}</th>`;
    if (row + column === 0 || (isDemand && isSupply)) return html`<td></td>`;
    const isName = row * column === 0;
    const input = cellInput(grid, [row, column], edits, {
      label: labelOf(row, column),
      placeholder: row === 0 ? `D${column}` : column === 0 ? `S${row}` : undefined,
      faulty,
      // A name may have spaces.
      separators: isName ? /[\t\n]/ : undefined,
    });
    return html`<td data-part=${isName ? "name" : isDemand || isSupply ? "amount" : "cost"}>${input}</td>`;
  };
  return html`
    <div class="scrolls"><table class="text-grid table-grid" aria-label=${say("editor.title")}>${grid
      .slice(0, assignment ? -1 : undefined)
      .map((cells, row) => html`<tr>${cells.map((_, column) => cell(row, column))}</tr>`)}</table></div>
    <p class="help">${say("editor.grid-help")}</p>
    ${resizeButtons({ size: [rows, columns], least: [1, 1], most: [mostLines, mostLines] }, (size) => withSize(grid, size), edits)}`;
}
