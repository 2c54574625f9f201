import { html, nothing, type TemplateResult } from "lit";
import type { Sentence } from "../../../wasm/index.ts";
import { sentence } from "../../ui/notation.ts";
import { say } from "./messages.ts";
import type { TransportAnswer } from "./types.ts";

export function outcomeView({ status, summary }: TransportAnswer): TemplateResult {
  return html`<p class="summary" data-status=${status}>${sentence(summary)}</p>`;
}

export function shipmentsView({ shipments, otherShipments }: TransportAnswer): TemplateResult {
  const list = (title: string, lines?: Sentence[]): unknown =>
    lines
      ? html`<h3>${title}</h3><ul class="shipments">${lines.map((line) => html`<li>${sentence(line)}</li>`)}</ul>`
      : nothing;
  return html`<div class="proof">${list(say("result.plan"), shipments)}${list(say("result.other-plan"), otherShipments)}</div>`;
}
