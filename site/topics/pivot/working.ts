/** How Q accounts for the tableau: the product with the start, and the last pivot as a matrix. */

import { html, nothing, type TemplateResult } from "lit";
import type { Matrix, Sentence, State, Working } from "../../../wasm/index.ts";
import { type MatrixOptions, matrixView } from "../../ui/matrix.ts";
import { sentence } from "../../ui/notation.ts";
import { say, sayInPieces } from "./messages.ts";

function captioned(caption: unknown, matrix: Matrix, options: MatrixOptions): TemplateResult {
  return html`<div class="factor"><div class="caption">${caption}</div>${matrixView(matrix, options)}</div>`;
}

const letterQ = html`<var>Q</var>`;
const letterE = html`<var>E</var>`;
const sign = (text: string): TemplateResult => html`<span class="operator">${text}</span>`;

export function operationsView(operations: Sentence[]): TemplateResult {
  if (operations.length === 0) return html`<p class="operations">${say("working.no-operations")}</p>`;
  return html`<ol class="operations" aria-label=${say("working.label.operations")}>${operations.map((each) => html`<li>${sentence(each)}</li>`)}</ol>`;
}

function lastPivotView({ operations, shown: { pivotRow, elementary, before, after } }: Working): TemplateResult {
  return html`
    <h3>${say("working.last-pivot")}</h3>
    <p>${sayInPieces("working.elementary", { e: letterE, q: letterQ })}</p>
    <div class="equation">
      ${operationsView(operations)}
      ${captioned(letterE, elementary, { label: say("working.label.elementary"), tinted: (column) => column === pivotRow })}
      ${sign("·")}${captioned(sayInPieces("working.q-before", { q: letterQ }), before, { label: say("working.label.q-before") })}
      ${sign("=")}${captioned(letterQ, after, { label: say("working.label.q-after") })}
    </div>`;
}

/** Q, the start and their product, as the layout shows them. */
export type Product = [q: Matrix, start: Matrix, current: Matrix];

export function workingView({ view }: State, [q, start, current]: Product, last: Working | undefined): TemplateResult {
  const rows = view.rows.map(({ index }) => index);
  const standard = { rows, columns: view.columns };
  return html`
    <div class="equation">
      ${captioned(letterQ, q, { label: say("working.label.left"), part: "left", standard: { rows, columns: rows } })}
      ${sign("·")}${captioned(say("working.start"), start, { label: say("working.label.start"), part: "start", standard })}
      ${sign("=")}${captioned(say("working.current"), current, { label: say("working.label.product"), part: "current", standard })}
    </div>
    ${view.layout === "dictionary" ? html`<p>${say("working.dictionary")}</p>` : nothing}
    <p class="product-line"></p>
    ${last ? lastPivotView(last) : nothing}`;
}
