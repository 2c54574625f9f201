/** The fields that name a problem's own rows and variables: questions, a change, and the words of a story. */

import { html, nothing, type TemplateResult } from "lit";
import { button } from "../../ui/controls.ts";
import { choice } from "../../ui/fields.ts";
import { type Fields, type Form, ownFields, within } from "./form.ts";
import { amountField, listField, textField } from "./inputs.ts";

/** What each kind of question is asked of, and whether it takes an amount. */
const asks: Record<string, [words: string, of?: "rows" | "variables", amount?: true]> = {
  "shadow-price": ["Shadow price", "rows"],
  slack: ["Slack", "rows"],
  "rhs-range": ["Right-hand side range", "rows"],
  "reduced-cost": ["Reduced cost", "variables"],
  "cost-range": ["Cost range", "variables"],
  force: ["Fixing a variable", "variables", true],
  buy: ["Price to buy more at", "rows", true],
  sell: ["Price to sell some at", "rows", true],
  "break-even": ["Price of a new product"],
};
const askWords = Object.fromEntries(Object.entries(asks).map(([ask, [words]]) => [ask, words]));

/** A name that the problem no longer has stays in the form, so that it can be cleared. */
const namesIn = ({ values }: Fields, names: string[]): string[] => [...new Set([...names, ...Object.keys(values)])];
const valueIn = ({ values }: Fields, name: string): unknown => (Object.hasOwn(values, name) ? values[name] : undefined);

function amountsView(legend: string, amounts: Fields, names: string[]): TemplateResult {
  const box = (name: string): TemplateResult =>
    amountField(name, valueIn(amounts, name), (value) => amounts.set(name, value));
  return html`<fieldset><legend>${legend}</legend><div class="amounts">${namesIn(amounts, names).map(box)}</div></fieldset>`;
}

function questionsView(form: Form): TemplateResult {
  const own = ownFields(form);
  const questions = (own.values.questions ?? []) as Fields["values"][];
  const list = (all: object[]): void => own.set("questions", all.length > 0 ? all : undefined);
  const asking = (ask: string, given?: unknown): Fields["values"] => {
    const [, of, amount] = asks[ask] ?? [];
    if (!of) return { ask, uses: Object.fromEntries(form.rows.map((row) => [row, 1])) };
    return { ask, of: form[of].find((name) => name === given) ?? form[of][0], ...(amount && { amount: 1 }) };
  };
  const questionView = (values: Fields["values"], at: number): TemplateResult => {
    const fields: Fields = { values, set: (field, value) => list(questions.with(at, { ...values, [field]: value })) };
    const [ask, name] = [String(values.ask), String(values.of ?? "")];
    const [, of, amount] = asks[ask] ?? [];
    const names = Object.fromEntries([...(of ? form[of] : []), name].map((each) => [each, each]));
    return html`<div class="item" role="group" aria-label="Question ${at + 1}">
      ${choice(`Question ${at + 1}`, askWords, ask, (chosen) => list(questions.with(at, asking(chosen, name))))}
      ${of ? nothing : amountsView("One unit uses", within(fields, "uses"), form.rows)}
      <div class="amounts">${of ? choice("Of", names, name, (chosen) => fields.set("of", chosen)) : nothing}
        ${amount ? amountField("Amount", values.amount, (value) => fields.set("amount", value)) : nothing}
        ${button("Remove", () => list(questions.toSpliced(at, 1)))}</div></div>`;
  };
  return html`<fieldset><legend>Questions</legend>
    ${questions.length > 0 ? questions.map(questionView) : html`<p class="help">With none of yours, the tutor chooses them.</p>`}
    <div class="actions">${button("Add a question", () => list([...questions, asking("shadow-price")]))}</div></fieldset>`;
}

function changeView(form: Form): TemplateResult {
  const change = within(ownFields(form), "change");
  const products = within(change, "product");
  const names = Object.keys(products.values);
  const productView = (name: string): TemplateResult => {
    const product = within(products, name, true);
    const rename = (to = ""): void => {
      const entries = Object.entries(products.values).map(([each, value]) => [each === name ? to : each, value]);
      if (!names.includes(to)) change.set("product", Object.fromEntries(entries));
    };
    return html`<div class="item" role="group" aria-label="New product">${textField("The new product's variable", name, rename)}
      ${amountField("Its objective coefficient", product.values.cost, (value) => product.set("cost", value))}
      ${amountsView("One unit uses", within(product, "uses"), form.rows)}
      <div class="actions">${button("Remove this product", () => products.set(name, undefined))}</div></div>`;
  };
  const addProduct = (): void => {
    let number = form.variables.length + 1;
    while ([...form.variables, ...names].includes(`x${number}`)) number++;
    products.set(`x${number}`, { cost: 1, uses: Object.fromEntries(form.rows.map((row) => [row, 1])) });
  };
  const added = change.values.add === undefined ? undefined : ([change.values.add].flat() as string[]);
  return html`<fieldset><legend>The change</legend><p class="help">Fill in what changes. With nothing here, the tutor chooses.</p>
    ${amountsView("New right-hand sides", within(change, "rhs"), form.rows)}
    ${amountsView("New objective coefficients", within(change, "cost"), form.variables)}
    ${listField("New constraints, one to a line", added, (lines) => change.set("add", lines), { lines: true })}
    ${names.map(productView)}<div class="actions">${button("Add a product", addProduct)}</div></fieldset>`;
}

/** One text, or two where the first does not do for both. */
function wordingView(group: Fields, name: string, labels: [string, string], hasTwo: boolean): TemplateResult {
  const [first, second] = [valueIn(group, name) ?? []].flat() as string[];
  const set = (one?: string, other?: string): void => group.set(name, other ? [one ?? "", other] : one);
  if (!hasTwo && second === undefined) return textField(labels[0], first, set);
  return html`<div class="pair">${textField(labels[0], first, (text) => set(text, second))}
    ${textField(labels[1], second, (text) => set(first, text), { placeholder: "the same" })}</div>`;
}

function storyView(form: Form): TemplateResult {
  const story = within(ownFields(form), "story");
  const [units, breaches] = [within(story, "variables"), within(story, "breaches")];
  return html`<details><summary>Words for the feedback</summary><fieldset aria-label="Words for the feedback">
    <p class="help">With these the tutor can say "a plan of 9 tables needs more wood than there is".</p>
    ${textField("The objective", story.values.objective as string, (text) => story.set("objective", text), { placeholder: "the profit" })}
    ${namesIn(units, form.variables).map((name) => wordingView(units, name, [`What ${name} counts`, "In the plural"], true))}
    ${namesIn(breaches, form.rows).map((name) => wordingView(breaches, name, [`A plan that breaks ${name}…`, "or, if it is too large…"], form.equations.includes(name)))}
  </fieldset></details>`;
}

const views: Record<string, (form: Form) => TemplateResult> = {
  sensitivity: questionsView,
  "what-if": changeView,
  model: storyView,
};

export function taskFields(form: Form): unknown {
  return views[form.exercise.task ?? ""]?.(form) ?? nothing;
}
