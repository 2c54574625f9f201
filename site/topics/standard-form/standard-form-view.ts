import { html, type TemplateResult } from "lit";
import { handOverView } from "../../ui/frame.ts";
import { SheetView } from "../../ui/sheet.ts";

const stepWords = {
  variables: "Replace the variables",
  objective: "Write the objective",
  equations: "Write the equations",
  tableau: "Fill in the tableau",
};

export class StandardFormView extends SheetView {
  protected override below(): unknown {
    return handOverView(this.player, stepWords);
  }

  override render(): TemplateResult {
    return html`<div class="converting">${super.render()}</div>`;
  }
}
