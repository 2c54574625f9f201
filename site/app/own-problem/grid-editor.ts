/** A tableau entered cell by cell. Row 0 of the grid holds the names, so grid row i is tableau row i − 1. */

import { html, type TemplateResult } from "lit";
import type { Cell, Fault } from "../../../wasm/index.ts";
import { mostColumnsByHand, mostRowsByHand } from "../../core/exercise-file/check.ts";
import {
  cellInput,
  faultyCell,
  type GridEdits,
  resizeButtons,
  resized,
  type TextGrid,
} from "../../ui/editor/text-grid.ts";
import { editorWords } from "../../ui/editor/words.ts";
import { say } from "../messages.ts";
import { gridText } from "./entered-problem.ts";

/** These count the names, the costs and the constants. */
const least: Cell = [3, 2];
const most: Cell = [mostRowsByHand + 2, mostColumnsByHand + 1];

export function fitsGrid(grid: TextGrid): boolean {
  return grid.length <= most[0] && grid.every((row) => row.length <= most[1]);
}

function cellLabel(row: number, column: number): string {
  return row === 0 ? editorWords.columnName(column) : editorWords.cell(row - 1, column);
}

/** The fault's place in the grid's own terms. */
export function describeGridFault(grid: TextGrid, fault: Fault): string {
  const cell = faultyCell(gridText(grid), fault);
  return cell ? say("problem.grid-fault", { cell: cellLabel(...cell), message: fault.message }) : fault.message;
}

export function gridEditor(grid: TextGrid, fault: Fault | null, edits: GridEdits): TemplateResult {
  const size: Cell = [grid.length, grid[0]?.length ?? 0];
  const faulty = faultyCell(gridText(grid), fault);
  const cell = (row: number, column: number): TemplateResult => {
    if (row === 0 && column === 0) return html`<td></td>`;
    const options = { label: cellLabel(row, column), placeholder: row === 0 ? `x${column}` : "0", faulty };
    return html`<td>${cellInput(grid, [row, column], edits, options)}</td>`;
  };
  return html`
    <div class="scrolls"><table class="grid-editor" aria-label=${say("problem.grid")}>${grid.map(
      (cells, row) => html`<tr>${cells.map((_, column) => cell(row, column))}</tr>`,
    )}</table></div>
    <p class="help">${say("problem.grid-help")}</p>
    ${resizeButtons({ size, least, most }, (other) => resized(grid, other), edits)}`;
}
