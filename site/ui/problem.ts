/** A problem as the engine understood it, in MathML. */

import { html, mathml, nothing, type TemplateResult } from "lit";
import type { Constraint, Exact, Problem, Variable } from "../../wasm/index.ts";
import { say, sayInPieces } from "./messages.ts";
import { nameParts } from "./notation.ts";

const mostRows = 50;
const mostTerms = 30;
/** With up to this many variables, each has a column of its own. */
const mostAligned = 7;
const relations = { "<=": "≤", "=": "=", ">=": "≥" } as const;
const bounds = { "non-negative": "≥ 0", "non-positive": "≤ 0" } as const;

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
    const hidden = terms.length - mostTerms;
    const more =
      hidden > 0 &&
      say(hidden === 1 ? "problem.more-terms.one" : "problem.more-terms.many", { count: hidden.toLocaleString("en") });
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
  return mathml`<mtr><mtd class="left keyword"><mtext>${at === 0 ? say("problem.subject-to") : ""}</mtext></mtd>${sumCells(variables, terms)}
    <mtd class="left"><mo form="infix">${relations[relation]}</mo>${term(rhs, true)}</mtd>
    <mtd class="left row-name">${symbol(name)}</mtd></mtr>`;
}

function signLines(variables: Variable[]): TemplateResult[] {
  return (["non-negative", "non-positive", "free"] as const).flatMap((sign) => {
    const group = variables.filter((variable) => variable.sign === sign);
    if (group.length === 0) return [];
    const shown = group
      .slice(0, mostTerms)
      .map(({ name }, at) => html`${at > 0 ? ", " : ""}<math>${symbol(name)}</math>`);
    const count = group.length - mostTerms;
    const names = count > 0 ? sayInPieces("problem.more-names", { names: shown, count }) : shown;
    return html`<p class="signs">${sign === "free" ? sayInPieces("problem.free", { names }) : html`${names} ${bounds[sign]}`}</p>`;
  });
}

export function problemView(problem: Problem): TemplateResult {
  const { variables, constraints, notes } = problem;
  const hidden = constraints.length - mostRows;
  const more = say(hidden === 1 ? "problem.more-constraints.one" : "problem.more-constraints.many", {
    count: hidden.toLocaleString("en"),
  });
  return html`
    <div class="problem scrolls" role="group" aria-label=${say("problem.label")} tabindex="0">
      <math><mtable>${objectiveRow(problem)}${constraints
        .slice(0, mostRows)
        .map((constraint, at) => constraintRow(variables, constraint, at))}</mtable></math>
      ${hidden > 0 ? html`<p class="signs">${more}</p>` : nothing}
      ${signLines(variables)}
    </div>
    ${notes.map(({ code, message }) => html`<p class="note" data-note=${code}><b>${say("problem.note")}</b> ${message}</p>`)}
  `;
}
