import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { button } from "../../ui/controls.ts";
import { markdownView } from "../../ui/markdown.ts";
import type { App } from "../app.ts";
import { Exhibit } from "./exhibit.ts";
import { type Example, movesUpTo } from "./lesson.ts";

/** A text for each step, over the position that it speaks of. */
export class WorkedExample {
  readonly #app: App;
  readonly #example: Example;
  readonly #exhibit = new Exhibit();
  readonly #stepped: () => void;
  #step = 0;
  #tried = false;

  constructor(app: App, example: Example, step: number, stepped: () => void) {
    this.#app = app;
    this.#example = example;
    this.#stepped = stepped;
    this.#exhibit.addEventListener("tried", () => {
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
    return html`<div class="worked" role="group" aria-label="Worked example">
      <div class="narration">
        <div class="actions">${button("Back", turn(-1), { disabled: step === 0 })}
          ${button("Next", turn(1), { disabled: step === steps.length - 1, primary: step < steps.length - 1 })}
          <span aria-live="polite">Step ${step + 1} of ${steps.length}${
            this.#tried
              ? html`. <b>An example moves only with Back and Next.</b> Your turn comes in the exercises.`
              : nothing
          }</span></div>
        <div class="texts" aria-live="polite">${texts}</div>
      </div>${this.#exhibit}</div>`;
  }

  #show(step: number): void {
    this.#step = step;
    this.#tried = false;
    this.#exhibit.show(this.#app.engine, this.#example.exercise, movesUpTo(this.#example, step));
  }
}
