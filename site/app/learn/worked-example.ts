import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { button } from "../../ui/controls.ts";
import { markdownView } from "../../ui/markdown.ts";
import type { App } from "../app.ts";
import { say, sayInPieces } from "../messages.ts";
import { type Example, movesUpTo } from "./lesson.ts";
import { PositionView } from "./position-view.ts";

/** A text for each step, over the position that it speaks of. */
export class WorkedExample {
  readonly #app: App;
  readonly #example: Example;
  readonly #position = new PositionView();
  readonly #stepped: () => void;
  #step = 0;
  #tried = false;

  constructor(app: App, example: Example, step: number, stepped: () => void) {
    this.#app = app;
    this.#example = example;
    this.#stepped = stepped;
    this.#position.addEventListener("tried", () => {
      this.#tried = true;
      app.redraw();
    });
    this.#show(example.steps[step] ? step : 0);
  }

  get step(): number {
    return this.#step;
  }

  render(): TemplateResult {
    const { steps } = this.#example;
    const step = this.#step;
    const turn = (by: number) => (): void => {
      this.#show(step + by);
      this.#stepped();
      this.#app.redraw();
    };
    // All the texts lie on top of each other, so that the tableau stays put when one gives way to a longer.
    const texts = steps.map(
      ({ text }, at) =>
        html`<div class=${at === step ? "now" : nothing}>${guard([text], () => markdownView(text))}</div>`,
    );
    const reminder = html`<b>${say("example.reminder")}</b>`;
    const counter = this.#tried
      ? sayInPieces("example.step-after-try", { step: step + 1, steps: steps.length, reminder })
      : say("example.step", { step: step + 1, steps: steps.length });
    return html`<div class="worked" role="group" aria-label=${say("example.label")}>
      <div class="narration">
        <div class="actions">${button(say("example.back"), turn(-1), { disabled: step === 0 })}
          ${button(say("example.next"), turn(1), { disabled: step === steps.length - 1, primary: step < steps.length - 1 })}
          <span aria-live="polite">${counter}</span></div>
        <div class="texts" aria-live="polite">${texts}</div>
      </div>${this.#position}</div>`;
  }

  #show(step: number): void {
    this.#step = step;
    this.#tried = false;
    this.#position.show(this.#app.engine, this.#example.exercise, movesUpTo(this.#example, step));
  }
}
