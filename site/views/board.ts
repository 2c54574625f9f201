import { html, nothing, type TemplateResult } from "lit";
import type { Board, Mark, Ratio } from "../../wasm/index.ts";
import { matrixView } from "./matrix.ts";
import { tableauView } from "./tableau.ts";

/** A tableau that is not in play, with Q beside it if the board has one. */
export function boardView(board: Board, options: { label: string; marks?: Mark[]; ratios?: Ratio[] }): TemplateResult {
  return html`<div class="with-q">${tableauView({ ...board, ...options })}${
    board.q
      ? html`<div class="q"><div class="caption"><var>Q</var></div>${matrixView(board.q, { label: "Q" })}</div>`
      : nothing
  }</div>`;
}
