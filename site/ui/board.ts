import { html, nothing, type TemplateResult } from "lit";
import type { Board, Matrix } from "../../wasm/index.ts";
import { type MatrixOptions, matrixView } from "./matrix.ts";
import { say, sayInPieces } from "./messages.ts";
import { type TableauOptions, tableauView } from "./tableau.ts";

/** Q in the board's layout. */
function qView(board: Board & { q: Matrix }, options: MatrixOptions): TemplateResult {
  const { q, qM, qW, view } = board;
  const order = view.rows.map(({ index }) => index);
  const second = qM ?? qW;
  const values = second ? [...q.map((row) => [...row, "0"]), [...second, "1"]] : q;
  return matrixView(view.q ?? q, { ...options, standard: { rows: order, columns: order, values } });
}

/** B⁻¹ has a matrix of its own where Q does not hold it. */
export function captionedQ(board: Board & { q: Matrix }, options: MatrixOptions): TemplateResult {
  const { inverse } = board.view;
  const words = html`${sayInPieces("board.inverse", { inverse: html`<var>B<sup>−1</sup></var>`, multipliers: html`−<var>y</var>` })}`;
  const captioned = (caption: TemplateResult, matrix: TemplateResult): TemplateResult =>
    html`<div class="q"><div class="caption"><span>${caption}</span></div>${matrix}</div>`;
  const q = captioned(html`<var>Q</var>${inverse?.isInQ ? html`: ${words}` : nothing}`, qView(board, options));
  if (!inverse || inverse.isInQ) return q;
  return html`${captioned(words, matrixView(inverse.entries, { label: say("board.inverse-label") }))}${q}`;
}

/** A tableau that is not in play, with Q beside it if the board has one. */
export function boardView(board: Board, options: TableauOptions): TemplateResult {
  const { q } = board;
  return html`<div class="with-q">${tableauView(board, options)}${q ? captionedQ({ ...board, q }, { label: "Q" }) : nothing}</div>`;
}
