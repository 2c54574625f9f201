import { html, nothing, type TemplateResult } from "lit";
import type { Answer, Point } from "../../wasm/index.ts";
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
  return html`<section class="proof" aria-label="Proof">
    <p><b>Check it yourself.</b> ${words.proof.map((line) => html`${sentence(line)} `)}</p>
    ${uniqueness ? html`<p><b>${sentence(uniqueness)}</b></p>` : nothing}
    ${others.length > 0 ? html`<ul>${others.map((line) => html`<li>${sentence(line)}</li>`)}</ul>` : nothing}
    <details><summary>All the numbers</summary>
      ${valuesView("Variables", x)}${valuesView("Shadow prices", duals)}${valuesView("Ray", ray)}
      ${valuesView("Row multipliers", farkas)}
    </details>
  </section>`;
}
