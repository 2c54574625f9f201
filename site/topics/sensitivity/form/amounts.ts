import { html, type TemplateResult } from "lit";
import type { FieldGroup } from "../../../ui/form/field-group.ts";
import { amountBox } from "../../../ui/form/inputs.ts";

/** A box for each of a problem's rows, or for each of its variables. */
export function amountBoxes(legend: string, amounts: FieldGroup, names: string[]): TemplateResult {
  const boxes = amounts.namesWith(names).map((name) => amountBox(name, amounts.field(name)));
  return html`<fieldset><legend>${legend}</legend><div class="amounts">${boxes}</div></fieldset>`;
}

/** What a new product uses at first. */
export const oneOfEach = (rows: string[]): Record<string, number> => Object.fromEntries(rows.map((row) => [row, 1]));
