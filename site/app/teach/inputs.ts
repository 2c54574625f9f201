/** Boxes to type in. An empty one gives undefined, so that its field is left out of the file. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";

const typedIn = ({ target }: Event): string => (target as HTMLInputElement).value;

/** Shows the value except while it is being typed, when "0.0" would turn into "0" and "x," into "x". */
function shown(value: unknown): unknown {
  return ref((box) => {
    if (box && !box.matches(":focus")) (box as HTMLInputElement).value = String(value ?? "");
  });
}

export function textField(
  label: string,
  text: string | undefined,
  edit: (text: string | undefined) => void,
  { rows = 1, placeholder = "" } = {},
): TemplateResult {
  const typed = (event: Event): void => edit(typedIn(event) || undefined);
  return html`<label class="stacked"><span>${label}</span>${
    rows > 1
      ? html`<textarea rows=${rows} placeholder=${placeholder || nothing} .value=${live(text ?? "")} @input=${typed}></textarea>`
      : html`<input placeholder=${placeholder || nothing} .value=${live(text ?? "")} @input=${typed}>`
  }</label>`;
}

/** Names with commas or spaces between them, or with `lines` one item to a line. */
export function listField(
  label: string,
  items: string[] | undefined,
  edit: (items: string[] | undefined) => void,
  { lines = false, placeholder = "" } = {},
): TemplateResult {
  const typed = (event: Event): void => {
    const found = typedIn(event).match(lines ? /\S.*/g : /[^\s,]+/g);
    edit(found?.map((item) => item.trim()));
  };
  return html`<label class="stacked"><span>${label}</span><textarea rows=${lines ? 2 : 1} spellcheck="false"
    placeholder=${placeholder || nothing} ${shown(items?.join(lines ? "\n" : ", "))} @input=${typed}></textarea></label>`;
}

export function numberField(
  label: string,
  value: unknown,
  edit: (value: number | undefined) => void,
  { min = 0, max = 2 ** 31 - 1, step = "1", placeholder = "" } = {},
): TemplateResult {
  const typed = (event: Event): void => edit(typedIn(event) === "" ? undefined : Number(typedIn(event)));
  return html`<label class="field"><span>${label}</span><input type="number" min=${min} max=${max} step=${step}
    placeholder=${placeholder || nothing} ${shown(value)} @input=${typed}></label>`;
}

/** An exact number such as 7/3, which the engine reads. */
export function amountField(
  label: string,
  value: unknown,
  edit: (value: number | string | undefined) => void,
  placeholder = "",
): TemplateResult {
  const typed = (event: Event): void => {
    const text = typedIn(event).trim();
    edit(/^-?\d{1,9}$/.test(text) ? Number(text) : text || undefined);
  };
  return html`<label class="field"><span>${label}</span><input placeholder=${placeholder || nothing} ${shown(value)} @input=${typed}></label>`;
}

export function tick(label: string, ticked: boolean, edit: (ticked: boolean) => void): TemplateResult {
  const changed = ({ target }: Event): void => edit((target as HTMLInputElement).checked);
  return html`<label class="tick"><input type="checkbox" .checked=${live(ticked)} @change=${changed}>${label}</label>`;
}
