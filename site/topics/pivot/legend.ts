import { html, type TemplateResult } from "lit";
import type { Layout, Setup } from "../../../wasm/index.ts";
import { sentence } from "../../ui/notation.ts";

const equation =
  "The objective row is the equation z − c·x = d. A maximum is optimal when it has no negative entry, and a minimum when it has no positive one.";

const layoutsInWords: Record<Layout, string> = {
  standard: "Row 0 holds the costs, to be minimised. Column 0 holds the constants.",
  textbook: equation,
  bottom: equation,
  extended:
    "Once every row has a basic variable, the body is B⁻¹A beside B⁻¹b. B⁻¹ stands beside it, for the constraints as the problem states them. The criterion row holds cⱼ − zⱼ, then the objective's value and the multipliers y, both negated. A minimum is optimal when no criterion is negative, and a maximum when none is positive.",
  dictionary:
    "Each equation gives a basic variable, or the objective, in terms of the others, which are 0. To pivot, choose the entering variable's term in the leaving variable's equation.",
};

export function legendView({ standardForm }: Setup, layout: Layout): TemplateResult {
  return html`<details><summary>Reading the tableau</summary><ul>${standardForm.map((line) => html`<li>${sentence(line)}</li>`)}
    <li>${layoutsInWords[layout]}</li>
    <li>Each row is headed by its basic variable, whose value is the row's constant.</li>
    <li><var>Q</var> is the identity with the same pivots done on it. A tableau's shaded columns are columns of <var>Q</var>.</li>
  </ul></details>`;
}
