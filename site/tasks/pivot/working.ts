/** How Q accounts for the tableau: the product with the start, and the last pivot as a matrix. */

import { html, nothing, type TemplateResult } from "lit";
import type { Matrix, Sentence, Setup, State, Working } from "../../../wasm/index.ts";
import { type MatrixOptions, matrixView } from "../../views/matrix.ts";
import { sentence } from "../../views/notation.ts";

function captioned(caption: unknown, matrix: Matrix, options: MatrixOptions): TemplateResult {
  return html`<div class="factor"><div class="caption">${caption}</div>${matrixView(matrix, options)}</div>`;
}

const sign = (text: string): TemplateResult => html`<span class="operator">${text}</span>`;

export function operationsView(operations: Sentence[]): TemplateResult {
  if (operations.length === 0) return html`<p class="operations">No row changes.</p>`;
  return html`<ol class="operations" aria-label="Row operations">${operations.map((each) => html`<li>${sentence(each)}</li>`)}</ol>`;
}

function lastPivotView({ pivot, elementary, operations }: Working, before: Matrix, after: Matrix): TemplateResult {
  return html`
    <h3>The last pivot</h3>
    <p>Done on the identity, its row operations give its elementary matrix <var>E</var>. Each pivot multiplies
      <var>Q</var> by its <var>E</var> from the left.</p>
    <div class="equation">
      ${operationsView(operations)}
      ${captioned(html`<var>E</var>`, elementary, { label: "Elementary matrix", tinted: (column) => column === pivot[0] })}
      ${sign("·")}${captioned(html`<var>Q</var> before`, before, { label: "Q before the pivot" })}
      ${sign("=")}${captioned(html`<var>Q</var>`, after, { label: "Q after the pivot" })}
    </div>`;
}

export function workingView(
  setup: Setup,
  state: State,
  last: { working: Working; before: State } | null,
): TemplateResult {
  return html`
    <div class="equation">
      ${captioned(html`<var>Q</var>`, state.q, { label: "Q, the left factor", part: "left" })}
      ${sign("·")}${captioned("start", setup.start, { label: "Starting tableau", part: "start" })}
      ${sign("=")}${captioned("current", state.tableau, { label: "The product", part: "current" })}
    </div>
    <p class="product-line"></p>
    ${last ? lastPivotView(last.working, last.before.q, state.q) : nothing}`;
}
