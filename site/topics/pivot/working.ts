/** How Q accounts for the tableau: the product with the start, and the last pivot as a matrix. */

import { html, nothing, type TemplateResult } from "lit";
import type { Matrix, Sentence, State, Working } from "../../../wasm/index.ts";
import { type MatrixOptions, matrixView } from "../../ui/matrix.ts";
import { sentence } from "../../ui/notation.ts";

function captioned(caption: unknown, matrix: Matrix, options: MatrixOptions): TemplateResult {
  return html`<div class="factor"><div class="caption">${caption}</div>${matrixView(matrix, options)}</div>`;
}

const sign = (text: string): TemplateResult => html`<span class="operator">${text}</span>`;

export function operationsView(operations: Sentence[]): TemplateResult {
  if (operations.length === 0) return html`<p class="operations">No row changes.</p>`;
  return html`<ol class="operations" aria-label="Row operations">${operations.map((each) => html`<li>${sentence(each)}</li>`)}</ol>`;
}

function lastPivotView({ operations, shown: { pivotRow, elementary, before, after } }: Working): TemplateResult {
  return html`
    <h3>The last pivot</h3>
    <p>Done on the identity, its row operations give its elementary matrix <var>E</var>. Each pivot multiplies
      <var>Q</var> by its <var>E</var> from the left.</p>
    <div class="equation">
      ${operationsView(operations)}
      ${captioned(html`<var>E</var>`, elementary, { label: "Elementary matrix", tinted: (column) => column === pivotRow })}
      ${sign("·")}${captioned(html`<var>Q</var> before`, before, { label: "Q before the pivot" })}
      ${sign("=")}${captioned(html`<var>Q</var>`, after, { label: "Q after the pivot" })}
    </div>`;
}

/** Q, the start and their product, as the layout shows them. */
export type Product = [q: Matrix, start: Matrix, current: Matrix];

export function workingView({ view }: State, [q, start, current]: Product, last: Working | undefined): TemplateResult {
  const rows = view.rows.map(({ index }) => index);
  const standard = { rows, columns: view.columns };
  return html`
    <div class="equation">
      ${captioned(html`<var>Q</var>`, q, { label: "Q, the left factor", part: "left", standard: { rows, columns: rows } })}
      ${sign("·")}${captioned("start", start, { label: "Starting tableau", part: "start", standard })}
      ${sign("=")}${captioned("current", current, { label: "The product", part: "current", standard })}
    </div>
    ${view.layout === "dictionary" ? html`<p>Here each equation has its basic variable moved to the right, where it has −1.</p>` : nothing}
    <p class="product-line"></p>
    ${last ? lastPivotView(last) : nothing}`;
}
