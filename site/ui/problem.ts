/** A problem as the engine understood it, in MathML. */

import { html, mathml, nothing, type TemplateResult } from "lit";
import type { Constraint, Exact, Problem, Variable } from "../../wasm/index.ts";
import { counted, nameParts } from "./notation.ts";

const mostRows = 50;
const mostTerms = 30;
/** With up to this many variables, each has a column of its own. */
const mostAligned = 7;
const relations = { "<=": "≤", "=": "=", ">=": "≥" } as const;
const signs = { "non-negative": "≥ 0", "non-positive": "≤ 0", free: "free" } as const;

type Terms = Constraint["terms"];

function magnitude(value: Exact): TemplateResult {
  const [above, below] = value.replace("-", "").split("/");
  return below ? mathml`<mfrac><mn>${above}</mn><mn>${below}</mn></mfrac>` : mathml`<mn>${above}</mn>`;
}

function symbol(text: string): TemplateResult {
  const { stem, subscript, raised } = nameParts(text);
  const base = subscript ? mathml`<msub><mi>${stem}</mi><mn>${subscript}</mn></msub>` : mathml`<mi>${stem}</mi>`;
  return raised ? mathml`<msup>${base}<mo>${raised}</mo></msup>` : base;
}

/** A coefficient's sign, and the rest of its term. The first term carries its own minus. */
function term(value: Exact, first: boolean, variable?: string): [sign: unknown, rest: TemplateResult] {
  const negative = value.startsWith("-");
  const unit = variable !== undefined && (value === "1" || value === "-1");
  const minus = first && negative ? mathml`<mo form="prefix">−</mo>` : nothing;
  return [
    first ? nothing : mathml`<mo form="infix">${negative ? "−" : "+"}</mo>`,
    mathml`<mrow>${minus}${unit ? nothing : magnitude(value)}${variable === undefined ? nothing : symbol(variable)}</mrow>`,
  ];
}

function sumCells(variables: Variable[], terms: Terms): TemplateResult {
  const shown = terms.slice(0, mostTerms).map(([j, value], at) => term(value, at === 0, variables[j]?.name));
  if (shown.length === 0) shown.push(term("0", true));
  if (variables.length > mostAligned) {
    const more = terms.length > mostTerms ? counted(terms.length - mostTerms, "more term") : "";
    return mathml`<mtd class="left">${shown}${more ? mathml`<mtext>&nbsp;+ … (${more})</mtext>` : nothing}</mtd>`;
  }
  const columns = terms.length > 0 ? terms.map(([j]) => j) : [variables.length - 1];
  const cells = variables.flatMap((_, j) => shown[columns.indexOf(j)] ?? [nothing, nothing]);
  return mathml`${cells.map((cell) => mathml`<mtd>${cell}</mtd>`)}`;
}

function objectiveRow({ direction, objectiveName, variables, constant }: Problem): TemplateResult {
  const terms: Terms = variables.flatMap(({ cost }, j) => (cost === "0" ? [] : [[j, cost]]));
  return mathml`<mtr><mtd class="left keyword"><mtext>${direction}&nbsp;</mtext>${symbol(objectiveName)}<mo form="infix" rspace="0">=</mo></mtd>${sumCells(variables, terms)}
    <mtd class="left">${constant === "0" ? nothing : term(constant, false)}</mtd></mtr>`;
}

function constraintRow(variables: Variable[], { name, terms, relation, rhs }: Constraint, at: number): TemplateResult {
  return mathml`<mtr><mtd class="left keyword"><mtext>${at === 0 ? "s.t." : ""}</mtext></mtd>${sumCells(variables, terms)}
    <mtd class="left"><mo form="infix">${relations[relation]}</mo>${term(rhs, true)}</mtd>
    <mtd class="left row-name">${symbol(name)}</mtd></mtr>`;
}

function signLines(variables: Variable[]): TemplateResult[] {
  return Object.entries(signs).flatMap(([sign, words]) => {
    const group = variables.filter((variable) => variable.sign === sign);
    if (group.length === 0) return [];
    const shown = group
      .slice(0, mostTerms)
      .map(({ name }, at) => html`${at > 0 ? ", " : ""}<math>${symbol(name)}</math>`);
    const more = group.length > mostTerms ? ` and ${group.length - mostTerms} more` : "";
    return html`<p class="signs">${shown}${more} ${words}</p>`;
  });
}

export function problemView(problem: Problem): TemplateResult {
  const { variables, constraints, notes } = problem;
  const hidden = constraints.length - mostRows;
  return html`
    <div class="problem scrolls" role="group" aria-label="The problem" tabindex="0">
      <math><mtable>${objectiveRow(problem)}${constraints
        .slice(0, mostRows)
        .map((constraint, at) => constraintRow(variables, constraint, at))}</mtable></math>
      ${hidden > 0 ? html`<p class="signs">and ${counted(hidden, "more constraint")}</p>` : nothing}
      ${signLines(variables)}
    </div>
    ${notes.map(({ code, message }) => html`<p class="note" data-note=${code}><b>Note:</b> ${message}</p>`)}
  `;
}
