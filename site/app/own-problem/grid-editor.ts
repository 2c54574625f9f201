/** A tableau entered cell by cell. Row 0 of the grid holds the names, so grid row i is tableau row i − 1. */

import { html, type TemplateResult } from "lit";
import type { Cell, Engine, Fault } from "../../../wasm/index.ts";
import { fitsByHand, mostColumnsByHand, mostRowsByHand } from "../../core/exercise-file/check.ts";
import {
  cellInput,
  faultyCell,
  type GridEdits,
  pastedCells,
  resizeButtons,
  resized,
  type TextGrid,
  withBlock,
} from "../../ui/editor/text-grid.ts";
import { editorWords } from "../../ui/editor/words.ts";
import { say } from "../messages.ts";
import { gridText } from "./entered-problem.ts";

/** These count the names, the costs and the constants. */
const least: Cell = [3, 2];
const most: Cell = [mostRowsByHand + 2, mostColumnsByHand + 1];

const ifItFits = (grid: TextGrid): TextGrid | null =>
  grid.length <= most[0] && grid.every((row) => row.length <= most[1]) ? grid : null;

const isNumber = (cell: string): boolean => !/\p{L}/u.test(cell.replace(/(?<=\d)e(?=[-+]?\d)/i, ""));

/**
 * Bare numbers go in at the cursor, or are the whole tableau if that is in the corner. Cells with names may be in any
 * layout, which the engine works out. Null if the result does not fit. Throws InputError.
 */
export function pastedGrid(engine: Engine, grid: TextGrid, text: string, at: Cell): TextGrid | null {
  const cells = pastedCells(engine, text);
  if (cells.flat().every(isNumber)) {
    const whole = at[0] === 0 || (at.join() === "1,0" && cells.length > 1 && cells.flat().length > cells.length);
    return ifItFits(whole ? withBlock([], cells, [1, 0]) : withBlock(grid, cells, at));
  }
  if (cells.length === 1 && at[0] === 0) return ifItFits(withBlock(grid, [cells.flat().filter(Boolean)], at));

  const reading = engine.read({ problem: text, problemFormat: "tableau" });
  if (!fitsByHand(reading) || reading.problem.direction !== "min") return null;
  const session = engine.open({ problem: text, problemFormat: "tableau" });
  const { names, start } = session.setup;
  session.close();
  return ifItFits([["", ...names], ...start]);
}

function cellLabel(row: number, column: number): string {
  return row === 0 ? editorWords.columnName(column) : editorWords.cell(row - 1, column);
}

/** The fault with a cell for its place, and not a line of text. */
export function faultInGrid(grid: TextGrid, fault: Fault): Fault {
  const cell = faultyCell(gridText(grid), fault);
  const message = cell
    ? say("problem.grid-fault", { cell: cellLabel(...cell), message: fault.message })
    : fault.message;
  return { ...fault, line: null, message };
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
    <div class="scrolls"><table class="text-grid grid-editor" aria-label=${say("problem.grid")}>${grid.map(
      (cells, row) => html`<tr>${cells.map((_, column) => cell(row, column))}</tr>`,
    )}</table></div>
    <p class="help">${say("problem.grid-help")}</p>
    ${resizeButtons({ size, least, most }, (other) => resized(grid, other), edits)}`;
}
