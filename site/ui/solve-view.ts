/** The view of a problem that is solved for the student and not played. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import {
  type Answer,
  describeFault,
  type Engine,
  type Exercise,
  faultOf,
  type Reading,
  solveInBackground,
} from "../../wasm/index.ts";
import { fitsByHand, mostColumnsByHand, mostRowsByHand } from "../core/exercise-file/check.ts";
import { proofView, summaryView } from "./answer.ts";
import { button } from "./controls.ts";
import { counted } from "./notation.ts";
import { problemView } from "./problem.ts";

export { fitsByHand, mostColumnsByHand, mostRowsByHand };

export class SolveView {
  readonly #engine: Engine;
  readonly #exercise: Exercise;
  readonly #reading: Reading;
  readonly #redraw: () => void;
  #running: AbortController | null = null;
  #progress = "";
  #outcome: Answer | string = "";

  constructor(engine: Engine, exercise: Exercise, reading: Reading, redraw: () => void) {
    this.#engine = engine;
    this.#exercise = exercise;
    this.#reading = reading;
    this.#redraw = redraw;
    void this.#solve();
  }

  stop(): void {
    this.#running?.abort();
  }

  async #solve(): Promise<void> {
    const running = new AbortController();
    const started = performance.now();
    this.#running = running;
    this.#outcome = "Solving…";
    this.#progress = "";
    this.#redraw();
    try {
      this.#outcome = await solveInBackground(this.#engine, this.#exercise, {
        signal: running.signal,
        onProgress: ({ pivots }): void => {
          this.#progress = `${counted(pivots, "pivot")} in ${Math.round((performance.now() - started) / 1000)} s`;
          this.#redraw();
        },
      });
    } catch (error) {
      this.#outcome = running.signal.aborted ? "Cancelled." : describeFault(faultOf(error));
    }
    this.#running = null;
    this.#redraw();
  }

  render(): TemplateResult {
    const { rows, columns, problem } = this.#reading;
    const outcome = this.#outcome;
    const title = this.#exercise.title ?? problem.title;
    const control = this.#running ? button("Cancel", () => this.stop()) : button("Solve", () => void this.#solve());
    const progress = html`<progress aria-label="Solving"></progress><span data-progress>${this.#progress}</span>`;
    return html`<div class="task wide"><div class="play">
      <header>${title ? html`<h2>${title}</h2>` : nothing}<span>${counted(rows, "row")} · ${counted(columns, "column")}</span></header>
      ${fitsByHand(this.#reading) ? nothing : html`<p class="note">Tableaux of up to ${mostRowsByHand} rows and ${mostColumnsByHand} columns are pivoted by hand. This one is larger, so the tutor solves it.</p>`}
      <div role="status">${typeof outcome === "string" ? html`<p>${outcome}</p>` : summaryView(outcome)}</div>
      ${typeof outcome === "string" ? html`<div class="actions">${control}${this.#running ? progress : nothing}</div>` : proofView(outcome)}
      </div><aside aria-label="About the problem">${guard([problem], () => problemView(problem))}</aside></div>`;
  }
}
