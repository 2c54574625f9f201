import { html, nothing, type TemplateResult } from "lit";
import { version } from "../../wasm/index.ts";
import { ruleWords } from "../views/words.ts";
import type { App } from "./app.ts";
import { choice } from "./fields.ts";
import { offlineCopyLink } from "./offline.ts";
import { themeWords } from "./settings.ts";

function closeOnLink({ target, currentTarget }: Event): void {
  if ((target as Element).closest("a")) (currentTarget as HTMLElement).hidePopover();
}

export function settingsView(app: App): TemplateResult {
  const { theme, rule } = app.settings;
  return html`<button type="button" popovertarget="settings">Settings</button>
    <div id="settings" class="panel" popover @click=${closeOnLink}>
      ${choice("Pivot rule", ruleWords, rule, (chosen) => app.change({ rule: chosen }))}
      <p class="help">Your work is kept apart for each rule.</p>
      ${choice("Colours", themeWords, theme, (chosen) => app.change({ theme: chosen }))}
      <p class="links"><a href="#/progress">Export or import your progress</a>${offlineCopyLink() ?? nothing}</p>
      <p class="help">Pivot Tutor ${version}. Nothing you do here leaves this browser.</p>
    </div>`;
}
