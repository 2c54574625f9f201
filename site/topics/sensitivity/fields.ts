/** The explorer's labelled inputs. */

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

const valueIn = ({ target }: Event): string => (target as HTMLInputElement).value;

export function selectField(
  label: string,
  options: [value: string, words: string][],
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  return html`<label>${label} <select @change=${(event: Event) => choose(valueIn(event))}>${options.map(
    ([value, words]) => html`<option value=${value} .selected=${live(value === chosen)}>${words}</option>`,
  )}</select></label>`;
}

/** Enter calls `done`. */
export function textField(
  label: unknown,
  text: string,
  type: (text: string) => void,
  done: () => void,
  placeholder = "",
): TemplateResult {
  return html`<label><span>${label}</span><input autocomplete="off" autocapitalize="off" spellcheck="false"
    placeholder=${placeholder} .value=${live(text)} @input=${(event: Event) => type(valueIn(event))}
    @keydown=${({ key }: KeyboardEvent) => void (key === "Enter" && done())}></label>`;
}
