/** The way from a table to the same problem in the pivot tutor. */

import { html, nothing, type TemplateResult } from "lit";
import { describeFault, type Exercise, faultOf } from "../../../wasm/index.ts";
import { Player } from "../../element/player.ts";
import { button } from "../../views/controls.ts";
import { fitsByHand, SolveView } from "../../views/solve-view.ts";
import { PivotView } from "../pivot/pivot-view.ts";

/**
 * A page may open the program itself, by cancelling the event pivot-tutor:open. Otherwise it is shown in the
 * table's place. Its moves are no part of the exercise, so they fire no event and earn no score.
 */
export class ProgramLink {
  readonly #owner: Player<unknown, unknown>;
  #program: Player | SolveView | null = null;
  #fault = "";
  #switched = false;
  shown = false;

  constructor(owner: Player<unknown, unknown>) {
    this.#owner = owner;
  }

  link(): TemplateResult {
    return html`<p class="program"><button type="button" @click=${this.#open}>Open as a linear program</button></p>
      ${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : nothing}`;
  }

  render(): TemplateResult {
    const view = this.#program instanceof Player ? this.#program.view : this.#program;
    return html`<p class="program">${button("Back to the table", () => this.#show(false))}</p>${view?.render()}`;
  }

  drawn(root: ParentNode): void {
    if (this.shown && this.#program instanceof Player) this.#program.view.drawn(root);
    if (this.#switched) root.querySelector<HTMLElement>(".program button")?.focus();
    this.#switched = false;
  }

  #show(shown: boolean): void {
    this.shown = shown;
    this.#switched = true;
    if (!shown) this.#program?.stop();
    this.#owner.redraw();
  }

  readonly #open = ({ target }: Event): void => {
    const { engine, session, redraw } = this.#owner;
    const { problem, direction, title, layout } = session.exercise;
    try {
      const { text } = engine.ask("transport-program", { problem, direction });
      const statement =
        "Each open link is a variable, named by its row and column. Each row and each column is a constraint.";
      const detail = { exercise: { title, statement, problem: text } as Exercise };
      const reading = engine.read(detail.exercise);
      const opening = new CustomEvent("pivot-tutor:open", { detail, bubbles: true, composed: true, cancelable: true });
      if (!target?.dispatchEvent(opening)) return;
      const exercise = { ...detail.exercise, layout };
      this.#program ??= fitsByHand(reading)
        ? new Player(engine, engine.open(exercise), PivotView, new EventTarget(), redraw)
        : new SolveView(engine, exercise, reading, redraw);
      this.#show(true);
    } catch (error) {
      this.#fault = describeFault({ ...faultOf(error), line: null });
      redraw();
    }
  };
}
