/** The field `change` in Teach's form. */

import { html, type TemplateResult } from "lit";
import { button } from "../../../ui/controls.ts";
import { amountBox, helpText, listBox, textBox } from "../../../ui/form/inputs.ts";
import type { EditedExercise } from "../../../ui/form/task-form.ts";
import { say } from "../messages.ts";
import { amountBoxes, oneOfEach } from "./amounts.ts";

export function changeFields({ fields, rows, variables }: EditedExercise): TemplateResult {
  const change = fields.group("change");
  const products = change.group("product");
  const names = Object.keys(products.values);
  const productView = (name: string): TemplateResult => {
    const product = products.group(name, { keepEmpty: true });
    const rename = (to = ""): void => {
      const entries = Object.entries(products.values).map(([each, value]) => [each === name ? to : each, value]);
      if (!names.includes(to)) change.field("product").set(Object.fromEntries(entries));
    };
    const remove = (): void => products.field(name).set(undefined);
    return html`<div class="item" role="group" aria-label=${say("form.product")}>
      ${textBox(say("form.product.name"), { value: name, set: rename })}
      ${amountBox(say("form.product.cost"), product.field("cost"))}
      ${amountBoxes(say("form.product.uses"), product.group("uses"), rows)}
      <div class="actions">${button(say("form.product.remove"), remove)}</div></div>`;
  };
  const addProduct = (): void => {
    let number = variables.length + 1;
    while ([...variables, ...names].includes(`x${number}`)) number++;
    products.field(`x${number}`).set({ cost: 1, uses: oneOfEach(rows) });
  };
  return html`<fieldset><legend>${say("form.change")}</legend>${helpText(say("form.change.help"))}
    ${amountBoxes(say("form.change.rhs"), change.group("rhs"), rows)}
    ${amountBoxes(say("form.change.cost"), change.group("cost"), variables)}
    ${listBox(say("form.change.add"), change.field("add"), { lines: true })}
    ${names.map(productView)}<div class="actions">${button(say("form.product.add"), addProduct)}</div></fieldset>`;
}
