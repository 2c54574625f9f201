import { html, nothing, type TemplateResult } from "lit";
import type { Answer, Point } from "../../wasm/index.ts";
import { say } from "./messages.ts";
import { name, number, sentence } from "./notation.ts";

function valuesView(heading: string, values: Point | undefined): TemplateResult | typeof nothing {
  const entries = Object.entries(values ?? {});
  if (entries.length === 0) return nothing;
  return html`<h4>${heading}</h4><ul class="values">${entries.map(
    ([key, value]) => html`<li>${name(key)} = <span class="number">${number(value)}</span></li>`,
  )}</ul>`;
}

export function summaryView({ status, objective, words }: Answer): TemplateResult {
  return html`<p class="summary" data-status=${status} data-objective=${objective ?? nothing}>${sentence(words.summary)}</p>`;
}

/** Why the answer can be trusted, and what other answers there are. */
export function proofView({ words, x, duals, ray, farkas }: Answer): TemplateResult {
  const [uniqueness, ...others] = words.optima;
  return html`<section class="proof" aria-label=${say("proof.label")}>
    <p><b>${say("proof.check")}</b> ${words.proof.map((line) => html`${sentence(line)} `)}</p>
    ${uniqueness ? html`<p><b>${sentence(uniqueness)}</b></p>` : nothing}
    ${others.length > 0 ? html`<ul>${others.map((line) => html`<li>${sentence(line)}</li>`)}</ul>` : nothing}
    <details><summary>${say("proof.all-numbers")}</summary>
      ${valuesView(say("proof.variables"), x)}${valuesView(say("proof.shadow-prices"), duals)}${valuesView(say("proof.ray"), ray)}
      ${valuesView(say("proof.row-multipliers"), farkas)}
    </details>
  </section>`;
}
