/** Matrices in brackets, and what they share with tableaux. */

import { html, nothing, type TemplateResult } from "lit";
import type { Matrix } from "../../wasm/index.ts";
import { number, numberWidth } from "./notation.ts";

/** A matrix with more entries than this scrolls, and draws only the rows in sight. */
const manyEntries = 600;

export function isLarge(matrix: Matrix): boolean {
  return matrix.length * (matrix[0]?.length ?? 0) > manyEntries;
}

/** Widths from the digits and not from layout, so that rows out of sight need none. */
export function columnWidths(matrix: Matrix, least: number[] = []): string[] {
  const digits = [...least];
  for (const row of matrix) {
    row.forEach((value, column) => {
      digits[column] = Math.max(digits[column] ?? 0, numberWidth(value));
    });
  }
  return digits.map((count) => `max(var(--cell-width), ${(count + 0.9).toFixed(1)}ch)`);
}

export interface MatrixOptions {
  label: string;
  /** `q` is the current Q beside the tableau; the others are the three parts of Q · start = current. */
  part?: "q" | "left" | "start" | "current";
  /** Columns to set off. */
  tinted?: (column: number) => boolean;
}

export function matrixView(matrix: Matrix, { label, part, tinted }: MatrixOptions): TemplateResult {
  const entry = (value: string, row: number, column: number): TemplateResult =>
    html`<div role="cell" class=${tinted?.(column) ? "cell tinted" : "cell"}
      data-q=${part === "q" ? `${row},${column}` : nothing} data-value=${part === "q" ? value : nothing}
      data-entry=${part === "current" ? `${row},${column}` : nothing}>${number(value)}</div>`;
  return html`<div class=${isLarge(matrix) ? "brackets large" : "brackets"}>
    <div class="matrix scrolls" role="table" aria-label=${label} data-part=${part ?? nothing}
      .style=${`--columns: ${columnWidths(matrix).join(" ")}`}>${matrix.map(
        (values, row) =>
          html`<div role="row" class="row">${values.map((value, column) => entry(value, row, column))}</div>`,
      )}</div></div>`;
}
