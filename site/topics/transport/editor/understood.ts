/** A table as the engine understood it. */

import { html, nothing, type TemplateResult } from "lit";
import { number } from "../../../ui/notation.ts";
import { say } from "../messages.ts";
import type { TransportTable } from "../types.ts";

/** Of a table too large to play, this many rows and columns are shown. */
const mostShown = 6;

const sizeKeys = {
  assignment: { min: "editor.size.assignment.min", max: "editor.size.assignment.max" },
  transport: { min: "editor.size.transport.min", max: "editor.size.transport.max" },
} as const;

export function understoodTable(table: TransportTable): TemplateResult {
  const { title, sources, destinations, cost, supply, demand, assignment, direction, playable, notes } = table;
  const cut = (parts: unknown[], dots: unknown): unknown[] =>
    playable || parts.length <= mostShown ? parts : [...parts.slice(0, mostShown), dots];
  const row = (name: unknown, values: (string | null)[], part: string, last: unknown): TemplateResult =>
    html`<tr><th scope="row">${name}</th>${cut(
      values
        .slice(0, playable ? undefined : mostShown + 1)
        .map((value) => html`<td data-part=${part}>${number(value ?? "M")}</td>`),
      html`<td>…</td>`,
    )}${assignment ? nothing : html`<td>${last}</td>`}</tr>`;
  const sizeKey = sizeKeys[assignment ? "assignment" : "transport"][direction];
  return html`<div class="scrolls" role="group" aria-label=${say("editor.table-read")} tabindex="0"><table class="table-read">
      ${title ? html`<caption>${title}</caption>` : nothing}
      <tr><td></td>${cut(
        destinations.map((name) => html`<th scope="col">${name}</th>`),
        html`<td>…</td>`,
      )}${assignment ? nothing : html`<th scope="col"><i>${say("editor.supply")}</i></th>`}</tr>
      ${cut(
        cost.map((values, at) => row(sources[at], values, "cost", number(supply[at] ?? ""))),
        html`<tr><td>⋮</td></tr>`,
      )}
      ${assignment ? nothing : row(html`<i>${say("editor.demand")}</i>`, demand, "amount", "")}</table></div>
    <p class="help" data-size>${say(sizeKey, { rows: sources.length, columns: destinations.length })}
      ${playable ? "" : say("editor.too-large")}</p>
    ${notes.map(({ code, message }) => html`<p class="note" data-note=${code}><b>${say("editor.note")}</b> ${message}</p>`)}`;
}
