import { html, nothing, type TemplateResult } from "lit";
import type { Board, Matrix } from "../../wasm/index.ts";
import { type MatrixOptions, matrixView } from "./matrix.ts";
import { type TableauOptions, tableauView } from "./tableau.ts";

/** Q in the board's layout. */
export function qView(board: Board & { q: Matrix }, options: MatrixOptions): TemplateResult {
  const { q, qM, qW, view } = board;
  const order = view.rows.map(({ index }) => index);
  const second = qM ?? qW;
  const values = second ? [...q.map((row) => [...row, "0"]), [...second, "1"]] : q;
  return matrixView(view.q ?? q, { ...options, standard: { rows: order, columns: order, values } });
}

export function captionedQ(board: Board & { q: Matrix }, options: MatrixOptions): TemplateResult {
  const inverse = board.view.layout === "extended" ? html`: <var>B<sup>−1</sup></var> over −<var>y</var>` : nothing;
  return html`<div class="q"><div class="caption"><span><var>Q</var>${inverse}</span></div>${qView(board, options)}</div>`;
}

/** A tableau that is not in play, with Q beside it if the board has one. */
export function boardView(board: Board, options: TableauOptions): TemplateResult {
  const { q } = board;
  return html`<div class="with-q">${tableauView(board, options)}${q ? captionedQ({ ...board, q }, { label: "Q" }) : nothing}</div>`;
}
