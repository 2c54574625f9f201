/** The things that a worksheet shows. */

import { html, nothing, type TemplateResult } from "lit";
import type { Block, Sentence } from "../../wasm/index.ts";
import { boardView } from "./board.ts";
import { matrixView } from "./matrix.ts";
import { say } from "./messages.ts";
import { sentence } from "./notation.ts";
import { problemView } from "./problem.ts";

function tableView(label: string, [headings = [], ...rows]: Sentence[][]): TemplateResult {
  const heading = (text: Sentence, scope: string): TemplateResult =>
    text.message ? html`<th scope=${scope}>${sentence(text)}</th>` : html`<td></td>`;
  return html`<div class="scrolls" role="group" aria-label=${label || say("block.table")} tabindex="0"><table class="ruled">
    <tr>${headings.map((text) => heading(text, "col"))}</tr>
    ${rows.map((row) => html`<tr>${row.map((text, at) => (at === 0 ? heading(text, "row") : html`<td>${sentence(text)}</td>`))}</tr>`)}
  </table></div>`;
}

function contentView(block: Block): TemplateResult {
  const label = block.caption.message;
  switch (block.kind) {
    case "text":
      return html`<p>${sentence(block.content)}</p>`;
    case "list":
      return html`<ul>${block.content.map((item) => html`<li>${sentence(item)}</li>`)}</ul>`;
    case "problem":
      return problemView(block.content);
    case "matrix":
      return matrixView(block.content, { label });
    case "table":
      return tableView(label, block.content);
    case "tableau":
      return boardView(block.content, { label: label || say("block.tableau"), marks: block.content.marks });
  }
}

export function blocksView(blocks: Block[]): TemplateResult | typeof nothing {
  if (blocks.length === 0) return nothing;
  return html`<div class="blocks">${blocks.map(
    (block) =>
      html`<div data-block=${block.kind}>${block.caption.message ? html`<h3>${sentence(block.caption)}</h3>` : nothing}${contentView(block)}</div>`,
  )}</div>`;
}
