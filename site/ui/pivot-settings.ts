/** The student's choice of how the tableau looks, and of how much of each pivot they do. */

import { html, nothing, type TemplateResult } from "lit";
import { layoutWords } from "../core/option-words.ts";
import { say } from "./messages.ts";
import type { Look } from "./player.ts";

type WorksOut = NonNullable<Look["worksOut"]>;

export const worksOutWords: Record<WorksOut, string> = {
  nothing: say("settings.works-out.nothing"),
  tableau: say("settings.works-out.tableau"),
  operations: say("settings.works-out.operations"),
  q: say("settings.works-out.q"),
};

function menu<Value extends string>(
  label: string,
  words: Record<Value, string>,
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const changed = ({ target }: Event): void => choose((target as HTMLSelectElement).value as Value);
  return html`<label><span>${label}</span><select @change=${changed}>${Object.entries(words).map(
    ([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`,
  )}</select></label>`;
}

function box(label: string, checked: boolean | undefined, change: (checked: boolean) => void): TemplateResult {
  return html`<label><input type="checkbox" .checked=${Boolean(checked)}
    @change=${({ target }: Event) => change((target as HTMLInputElement).checked)}>${label}</label>`;
}

/** A control for each field that `look` has. The site's settings show them too. */
export function pivotSettingsView(look: Look, change: (look: Look) => void): TemplateResult {
  const tick = (field: "decimals" | "mRow" | "twoSteps", label: string): unknown =>
    field in look ? box(label, look[field], (checked) => change({ [field]: checked })) : nothing;
  return html`<div class="ways">
    ${look.layout ? menu(say("settings.layout"), layoutWords, look.layout, (layout) => change({ layout })) : nothing}
    ${tick("decimals", say("settings.decimals"))}${tick("mRow", say("settings.m-row"))}${tick("twoSteps", say("settings.two-steps"))}
    ${look.worksOut ? menu(say("settings.works-out"), worksOutWords, look.worksOut, (worksOut) => change({ worksOut })) : nothing}
  </div>`;
}
