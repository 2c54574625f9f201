import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Sheet } from "../../wasm/index.ts";
import { blocksView } from "./blocks.ts";
import { asideView, responseView, statementView, titleView } from "./frame.ts";
import { sentence } from "./notation.ts";
import type { Player, TaskView } from "./player.ts";
import { QuestionView } from "./question.ts";

/** The view of any task that is a worksheet. */
export class SheetView implements TaskView {
  protected readonly player: Player<unknown, Sheet>;
  protected readonly question: QuestionView;

  constructor(player: Player<unknown, Sheet>) {
    this.player = player;
    this.question = new QuestionView(player);
  }

  moved(): void {}

  drawn(root: ParentNode): void {
    this.question.drawn(root);
  }

  /** For a task with more to show under the answer. */
  protected below(): unknown {
    return nothing;
  }

  render(): TemplateResult {
    const { state, exercise } = this.player.session;
    const hasAside = state.beside.length > 0;
    return html`<div class=${hasAside ? "task sheet" : "task sheet wide"}>
      <div class="play">
        ${titleView(exercise.title, sentence(state.subtitle))}${statementView(exercise)}
        ${guard([state], () => blocksView(state.given))}
        ${state.question ? this.question.render(state.question) : nothing}
        ${responseView(this.player, { below: guard([state], () => blocksView(state.results)) })}${this.below()}
      </div>
      ${hasAside ? asideView(guard([state], () => blocksView(state.beside))) : nothing}
    </div>`;
  }
}
