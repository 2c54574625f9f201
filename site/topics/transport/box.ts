import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

/** A box that writes into `values[key]` as it is typed in. */
export function box<Key extends string | number>(
  label: string,
  values: Record<Key, unknown>,
  key: Key,
  atFault = false,
): TemplateResult {
  const typed = ({ target }: Event): void => {
    values[key] = (target as HTMLInputElement).value;
  };
  return html`<input class="box" aria-label=${label} aria-invalid=${atFault ? "true" : nothing} autocomplete="off"
    autocapitalize="off" spellcheck="false" .value=${live(String(values[key] ?? ""))} @input=${typed}>`;
}
