import { html, type TemplateResult } from "lit";
import { handOverView } from "../../ui/frame.ts";
import { SheetView } from "../../ui/sheet.ts";
import { say } from "./messages.ts";

const stepWords = {
  variables: say("step.variables"),
  objective: say("step.objective"),
  equations: say("step.equations"),
  tableau: say("step.tableau"),
};

export class StandardFormView extends SheetView {
  protected override below(): unknown {
    return handOverView(this.player, stepWords);
  }

  override render(): TemplateResult {
    return html`<div class="converting">${super.render()}</div>`;
  }
}
