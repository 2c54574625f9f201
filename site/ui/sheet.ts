import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Sheet } from "../../wasm/index.ts";
import { blocksView } from "./blocks.ts";
import { asideView, responseView, statementView, titleView } from "./frame.ts";
import { sentence } from "./notation.ts";
import type { Player, TaskView } from "./player.ts";
import { QuestionView } from "./question.ts";

/** The view of any task that is a worksheet. A task with more to show fills in the three hooks. */
export class SheetView<State extends Sheet = Sheet> implements TaskView {
  protected readonly player: Player<unknown, State>;
  protected readonly question: QuestionView;

  constructor(player: Player<unknown, State>) {
    this.player = player;
    this.question = new QuestionView(player);
  }

  moved(): void {}

  drawn(root: ParentNode): void {
    this.question.drawn(root);
  }

  protected aboveQuestion(): unknown {
    return nothing;
  }

  protected beside(): unknown {
    return nothing;
  }

  protected below(): unknown {
    return nothing;
  }

  render(): TemplateResult {
    const { state, exercise } = this.player.session;
    const beside = this.beside();
    const hasAside = state.beside.length > 0 || beside !== nothing;
    return html`<div class=${hasAside ? "task sheet" : "task sheet wide"}>
      <div class="play">
        ${titleView(exercise.title, sentence(state.subtitle))}${statementView(exercise)}
        ${guard([state], () => blocksView(state.given))}${this.aboveQuestion()}
        ${state.question ? this.question.render(state.question) : nothing}
        ${responseView(this.player, { below: guard([state], () => blocksView(state.results)) })}${this.below()}
      </div>
      ${hasAside ? asideView([guard([state], () => blocksView(state.beside)), beside]) : nothing}
    </div>`;
  }
}
