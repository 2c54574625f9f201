import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";

const typedIn = ({ target }: Event): string => (target as HTMLInputElement).value;

/** An empty box gives undefined, so that the field is left out of the file. */
export function textField(
  label: string,
  text: string | undefined,
  edit: (text: string | undefined) => void,
  { rows = 1, placeholder = "" } = {},
): TemplateResult {
  const typed = (event: Event): void => edit(typedIn(event) || undefined);
  return html`<label class="stacked"><span>${label}</span>${
    rows > 1
      ? html`<textarea rows=${rows} .value=${live(text ?? "")} @input=${typed}></textarea>`
      : html`<input placeholder=${placeholder || nothing} .value=${live(text ?? "")} @input=${typed}>`
  }</label>`;
}

export function numberField(
  label: string,
  value: number | string | undefined,
  edit: (value: number | undefined) => void,
  { min = 0, max = 2 ** 31 - 1, step = "1", placeholder = "" } = {},
): TemplateResult {
  const typed = (event: Event): void => edit(typedIn(event) === "" ? undefined : Number(typedIn(event)));
  // Setting the value while it is being typed would turn "0.0" into "0".
  const show = (box?: Element): void => {
    if (box instanceof HTMLInputElement && !box.matches(":focus")) box.value = String(value ?? "");
  };
  return html`<label class="field"><span>${label}</span><input type="number" min=${min} max=${max} step=${step}
    placeholder=${placeholder || nothing} ${ref(show)} @input=${typed}></label>`;
}

export function tick(label: string, ticked: boolean, edit: (ticked: boolean) => void): TemplateResult {
  const changed = ({ target }: Event): void => edit((target as HTMLInputElement).checked);
  return html`<label class="tick"><input type="checkbox" .checked=${live(ticked)} @change=${changed}>${label}</label>`;
}
