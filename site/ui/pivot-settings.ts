/** The student's choice of how the tableau looks, and of how much of each pivot they do. */

import { html, nothing, type TemplateResult } from "lit";
import { layoutWords } from "../core/option-words.ts";
import { menu } from "./fields.ts";
import { say } from "./messages.ts";
import type { Look } from "./player.ts";

type WorksOut = NonNullable<Look["worksOut"]>;

export const worksOutWords: Record<WorksOut, string> = {
  nothing: say("settings.works-out.nothing"),
  tableau: say("settings.works-out.tableau"),
  operations: say("settings.works-out.operations"),
  q: say("settings.works-out.q"),
};

const labelled = (label: string, control: TemplateResult): TemplateResult =>
  html`<label><span>${label}</span>${control}</label>`;

/** A control for each field that `look` has. The site's settings show them too. */
export function pivotSettingsView(look: Look, change: (look: Look) => void): TemplateResult {
  const pick =
    (field: keyof Look) =>
    (value: string): void =>
      change({ [field]: value });
  const tick = (field: "decimals" | "mRow" | "twoSteps", label: string): unknown =>
    field in look
      ? html`<label><input type="checkbox" .checked=${Boolean(look[field])}
          @change=${({ target }: Event) => change({ [field]: (target as HTMLInputElement).checked })}>${label}</label>`
      : nothing;
  return html`<div class="ways">
    ${look.layout ? labelled(say("settings.layout"), menu(layoutWords, look.layout, pick("layout"))) : nothing}
    ${tick("decimals", say("settings.decimals"))}${tick("mRow", say("settings.m-row"))}${tick("twoSteps", say("settings.two-steps"))}
    ${look.worksOut ? labelled(say("settings.works-out"), menu(worksOutWords, look.worksOut, pick("worksOut"))) : nothing}
  </div>`;
}
