/** The field `questions` in Teach's form. */

import { html, nothing, type TemplateResult } from "lit";
import { button } from "../../../ui/controls.ts";
import { choice } from "../../../ui/fields.ts";
import { FieldGroup, type Values } from "../../../ui/form/field-group.ts";
import { amountBox, helpText } from "../../../ui/form/inputs.ts";
import type { EditedExercise, ProblemNames } from "../../../ui/form/task-form.ts";
import { say } from "../messages.ts";
import { amountBoxes, oneOfEach } from "./amounts.ts";

/** What each kind of question is asked of. The one that is asked of nothing is about a new product. */
const kinds: Record<string, { label: string; of?: "rows" | "variables"; hasAmount?: true }> = {
  "shadow-price": { label: say("form.ask.shadow-price"), of: "rows" },
  slack: { label: say("form.ask.slack"), of: "rows" },
  "rhs-range": { label: say("form.ask.rhs-range"), of: "rows" },
  "reduced-cost": { label: say("form.ask.reduced-cost"), of: "variables" },
  "cost-range": { label: say("form.ask.cost-range"), of: "variables" },
  force: { label: say("form.ask.force"), of: "variables", hasAmount: true },
  buy: { label: say("form.ask.buy"), of: "rows", hasAmount: true },
  sell: { label: say("form.ask.sell"), of: "rows", hasAmount: true },
  "break-even": { label: say("form.ask.break-even") },
};
const kindWords = Object.fromEntries(Object.entries(kinds).map(([ask, { label }]) => [ask, label]));

/** It is asked of `name`, if it can be. */
function newQuestion(names: ProblemNames, ask: string, name?: string): Values {
  const { of, hasAmount } = kinds[ask] ?? {};
  if (!of) return { ask, uses: oneOfEach(names.rows) };
  return { ask, of: names[of].find((each) => each === name) ?? names[of][0], ...(hasAmount && { amount: 1 }) };
}

export function questionFields(edited: EditedExercise): TemplateResult {
  const { value, set } = edited.fields.field<Values[]>("questions");
  const questions = value ?? [];
  const questionView = (values: Values, at: number): TemplateResult => {
    const replace = (question: Values): void => set(questions.with(at, question));
    const remove = (): void => set(questions.length > 1 ? questions.toSpliced(at, 1) : undefined);
    const question = new FieldGroup(values, replace);
    const [ask, name] = [String(values.ask), String(values.of ?? "")];
    const { of, hasAmount } = kinds[ask] ?? {};
    const names = Object.fromEntries([...(of ? edited[of] : []), name].map((each) => [each, each]));
    const label = say("form.question", { number: at + 1 });
    return html`<div class="item" role="group" aria-label=${label}>
      ${choice(label, kindWords, ask, (chosen) => replace(newQuestion(edited, chosen, name)))}
      ${of ? nothing : amountBoxes(say("form.product.uses"), question.group("uses"), edited.rows)}
      <div class="amounts">${of ? choice(say("form.question.of"), names, name, question.field("of").set) : nothing}
        ${hasAmount ? amountBox(say("form.question.amount"), question.field("amount")) : nothing}
        ${button(say("form.question.remove"), remove)}</div></div>`;
  };
  const add = (): void => set([...questions, newQuestion(edited, "shadow-price")]);
  return html`<fieldset><legend>${say("form.questions")}</legend>
    ${questions.length > 0 ? questions.map(questionView) : helpText(say("form.questions.none"))}
    <div class="actions">${button(say("form.question.add"), add)}</div></fieldset>`;
}
