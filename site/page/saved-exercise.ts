import { html, nothing, type TemplateResult } from "lit";
import { describeFault, type Exercise, faultOf, type Move, mostMoves } from "../../wasm/index.ts";
import { PivotTutor } from "../element/pivot-tutor.ts";
import type { Score } from "../element/player.ts";
import { button } from "../views/controls.ts";
import { fitsByHand } from "../views/solve-view.ts";
import type { App } from "./app.ts";
import { savedWork, type Work, workKey } from "./work.ts";

export interface SavedOptions {
  /** Keeps this work apart from the same exercise elsewhere. */
  scope?: string;
  /** Gives the answer and its proof instead of asking for moves. */
  solve?: boolean;
}

/** One exercise in the tutor, saved after every move. A screen makes its own, and may have several. */
export class SavedExercise {
  readonly #app: App;
  readonly #exercise: Exercise;
  readonly #options: SavedOptions;
  readonly #tutor = new PivotTutor();
  /** Null for a problem that is solved and not played. */
  #key: string | null = null;
  #work: Work;
  #fault = "";

  constructor(app: App, exercise: Exercise, options: SavedOptions = {}) {
    this.#app = app;
    this.#exercise = exercise;
    this.#options = options;
    this.#work = this.#fresh;
    this.#tutor.addEventListener("pivot-tutor:score", ({ detail }) => this.#save(detail));
    app.follow((key) => key === this.#key && this.#show());
    this.#show();
  }

  get finished(): boolean {
    return this.#work.finished;
  }

  get moves(): readonly Move[] {
    return this.#work.moves;
  }

  /** `onward` goes at the end of the row of buttons. */
  render(onward: unknown = nothing): TemplateResult {
    return html`${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : this.#tutor}
      <div class="actions after">
        ${this.#key ? button("Start again", () => this.#startAgain(), { disabled: this.moves.length === 0 }) : nothing}
        <span class="onward actions">${onward}</span>
      </div>`;
  }

  get #fresh(): Work {
    return { exercise: this.#exercise, moves: [], finished: false };
  }

  #show(): void {
    this.#open()
      .catch((error: unknown) => {
        this.#key = null;
        this.#fault = describeFault(faultOf(error));
      })
      .finally(this.#app.redraw);
  }

  async #open(): Promise<void> {
    const { engine, store } = this.#app;
    const { scope, solve } = this.#options;
    const exercise = this.#exercise;
    if (solve || ((exercise.task ?? "pivot") === "pivot" && !fitsByHand(engine.read(exercise))))
      return this.#tutor.load(exercise, { solve });
    const key = workKey(engine, exercise, scope);
    this.#key = key;
    this.#work = savedWork(store, key) ?? this.#fresh;
    await this.#tutor.load(exercise, { moves: this.moves }).catch(async () => {
      await this.#tutor.load(exercise);
      // The exercise is sound, so the saved moves are not.
      store.protect(key);
    });
  }

  #save({ submission: { moves }, finished }: Score): void {
    this.#work = { exercise: this.#exercise, moves, finished };
    if (moves.length > mostMoves) {
      this.#app.notify({ message: "Only the first 10,000 moves of a run are saved." });
    } else if (this.#key) {
      this.#app.store.write(this.#key, this.#work);
      // The offer to bring back earlier work would now wipe out this work.
      if (this.#app.notice?.action) this.#app.notify(null);
    }
    this.#app.redraw();
  }

  #startAgain(): void {
    const { store } = this.#app;
    const key = this.#key ?? "";
    const before = savedWork(store, key) ?? this.#fresh;
    const restore = (work: Work): void => {
      store.replace(key, work);
      this.#show();
    };
    restore(this.#fresh);
    this.#app.notify({
      message: "Started again.",
      action: { label: "Bring my work back", act: () => restore(before) },
    });
  }
}
