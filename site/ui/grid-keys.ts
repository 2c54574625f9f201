/** The keyboard pattern of a grid: one tab stop, and arrows that move without wrapping. */

import type { Cell } from "../../wasm/index.ts";

const pageRows = 5;

export function parseCell(text: string | undefined): Cell | null {
  if (text === undefined) return null;
  const [row = 0, column = 0] = text.split(",").map(Number);
  return [row, column];
}

/** Where the key leads from a cell; null for a key that does not move. */
export function cellAfterKey(event: KeyboardEvent, [row, column]: Cell, [lastRow, lastColumn]: Cell): Cell | null {
  if (event.altKey || event.metaKey) return null;
  const targets: Record<string, Cell> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - pageRows, column],
    PageDown: [row + pageRows, column],
    Home: [event.ctrlKey ? 0 : row, 0],
    End: [event.ctrlKey ? lastRow : row, lastColumn],
  };
  const target = targets[event.key];
  if (!target) return null;
  return [Math.max(0, Math.min(lastRow, target[0])), Math.max(0, Math.min(lastColumn, target[1]))];
}
