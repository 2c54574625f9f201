import { type CSSResultGroup, html, LitElement, type TemplateResult, unsafeCSS } from "lit";
import type { Engine, Exercise, Move } from "../../../wasm/index.ts";
import { taskOf } from "../../core/tasks.ts";
import { PivotTutor } from "../../element/pivot-tutor.ts";
import { taskViews } from "../../element/task-views.ts";
import { Player } from "../../ui/player.ts";
import { SheetView } from "../../ui/sheet.ts";
import styles from "./position-view.css";

/** It makes no moves, so the position always fits the text about it. */
class ReadOnlyPlayer extends Player<never, never> {
  override readonly asks = false;
  refused = (): void => {};

  override play(): void {
    this.refused();
  }

  override controls(): TemplateResult {
    return html``;
  }
}

/** A task's own view of one position, to look at and not to play. It fires `tried` at an attempt to move. */
export class PositionView extends LitElement {
  static override styles: CSSResultGroup = [PivotTutor.styles, unsafeCSS(styles)];
  #player: ReadOnlyPlayer | null = null;

  show(engine: Engine, exercise: Exercise, moves: Move[]): void {
    const session = engine.open<never, never>(exercise, moves);
    const View = taskViews.get(taskOf(exercise)) ?? SheetView;
    this.#player?.session.close();
    this.#player = new ReadOnlyPlayer(engine, session, View, this, () => this.requestUpdate());
    this.#player.refused = (): void => void this.dispatchEvent(new Event("tried"));
    this.requestUpdate();
  }

  protected override updated(): void {
    this.#player?.view.drawn(this.renderRoot);
  }

  protected override render(): TemplateResult {
    return html`<div class="isolated"><div class="theme card">${this.#player?.view.render()}</div></div>`;
  }
}

customElements.define("pivot-exhibit", PositionView);
