import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { type Grade, percent, type Replay, type ReplayedMove } from "../../core/grading/index.ts";
import { PivotTutor } from "../../element/pivot-tutor.ts";
import { button } from "../../ui/controls.ts";
import { say } from "./messages.ts";

/** One student's moves in a list, and the tutor as they saw it after any one of them. */
export class ReplayView {
  readonly #grade: Grade;
  readonly #replays: Replay[];
  readonly #redraw: () => void;
  readonly #tutor = new PivotTutor();
  #part = 0;
  #made = 0;
  #focused = false;

  constructor(grade: Grade, replays: Replay[], redraw: () => void) {
    this.#grade = grade;
    this.#replays = replays;
    this.#redraw = redraw;
    this.#show(0, 0);
  }

  render(): TemplateResult {
    const { student, file } = this.#grade;
    const { moves, score } = this.#replays[this.#part] as Replay;
    const go = (made: number) => (): void => this.#show(this.#part, made);
    const item = ({ action, feedback, mistake }: ReplayedMove, at: number): TemplateResult =>
      html`<li><button type="button" aria-pressed=${this.#made === at + 1} @click=${go(at + 1)}>${action}</button>
        ${mistake ? html`<span class="flagged">✗ ${feedback.code}</span>` : nothing}</li>`;
    return html`<section class="replay" aria-label=${say("replay.label")}>
      <h3 tabindex="-1" ${ref(this.#takeFocus)}>${say("replay.title", { student: student.trim() || file })}</h3>
      <div class="actions">
        ${this.#partChooser()}
        ${button(say("replay.previous"), go(this.#made - 1), { disabled: this.#made === 0 })}
        ${button(say("replay.next"), go(this.#made + 1), { disabled: this.#made === moves.length })}
        <span>${say("replay.position", { made: this.#made, count: moves.length, score: percent(score) })}</span>
      </div>
      ${moves.length > 0 ? html`<ol class="moves">${moves.map(item)}</ol>` : nothing}
      ${this.#tutor}
      <p class="help">${say("replay.help")}</p>
    </section>`;
  }

  readonly #takeFocus = (heading?: Element): void => {
    if (!heading || this.#focused) return;
    this.#focused = true;
    queueMicrotask(() => (heading as HTMLElement).focus());
  };

  #partChooser(): TemplateResult | typeof nothing {
    if (this.#replays.length === 1) return nothing;
    const chosen = ({ target }: Event): void => this.#show((target as HTMLSelectElement).selectedIndex, 0);
    return html`<select aria-label=${say("replay.exercise")} @change=${chosen}>${this.#replays.map(
      ({ exercise }, at) =>
        html`<option .selected=${at === this.#part}>${at + 1}. ${exercise.title ?? say("exercise.untitled")}</option>`,
    )}</select>`;
  }

  #show(part: number, made: number): void {
    this.#part = part;
    this.#made = made;
    const { exercise, moves } = this.#replays[part] as Replay;
    void this.#tutor.load(exercise, { moves: moves.slice(0, made).map(({ move }) => move) });
    this.#redraw();
  }
}
