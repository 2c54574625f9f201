import { html, nothing, type TemplateResult } from "lit";
import { describeFault, type Exercise, faultOf, type Move, mostMoves } from "../../wasm/index.ts";
import { PivotTutor } from "../element/pivot-tutor.ts";
import type { Score } from "../element/player.ts";
import { button } from "../views/controls.ts";
import { fitsByHand } from "../views/solve-view.ts";
import type { App, Screen } from "./app.ts";
import { savedWork, workKey } from "./work.ts";

export interface Link {
  label: string;
  address: string;
}

/** One exercise in the tutor, saved after every move. */
export class TutorScreen implements Screen {
  readonly title: string;
  readonly #app: App;
  readonly #exercise: Exercise;
  readonly #onward: Link;
  readonly #tutor = new PivotTutor();
  /** Null for a problem that is solved and not played. */
  #key: string | null = null;
  #moves: Move[] = [];

  constructor(app: App, exercise: Exercise, onward: Link, solve = false) {
    this.title = exercise.title ?? "Your problem";
    this.#app = app;
    this.#exercise = exercise;
    this.#onward = onward;
    this.#tutor.addEventListener("pivot-tutor:score", ({ detail }) => this.#save(detail));
    this.#show(solve);
  }

  render(): TemplateResult {
    return html`${this.#tutor}<div class="actions after">
      ${this.#key ? button("Start again", () => this.#startAgain(), { disabled: this.#moves.length === 0 }) : nothing}
      <a href=${this.#onward.address}>${this.#onward.label}</a></div>`;
  }

  changedElsewhere(key: string): void {
    if (key === this.#key) this.#show(false);
  }

  #show(solve: boolean): void {
    this.#open(solve).then(this.#app.redraw, (error: unknown) =>
      this.#app.notify({ message: describeFault(faultOf(error)) }),
    );
  }

  async #open(solve: boolean): Promise<void> {
    const { engine, store } = this.#app;
    const reading = engine.read(this.#exercise);
    if (solve || !fitsByHand(reading)) return this.#tutor.load(this.#exercise, { solve });
    const key = workKey(reading.problem, this.#exercise);
    this.#key = key;
    this.#moves = savedWork(store, key)?.moves ?? [];
    await this.#tutor.load(this.#exercise, { moves: this.#moves }).catch(async () => {
      await this.#tutor.load(this.#exercise);
      // The exercise is sound, so the saved moves are not.
      store.protect(key);
    });
  }

  #save({ submission: { moves }, finished }: Score): void {
    this.#moves = moves;
    if (moves.length > mostMoves) {
      this.#app.notify({ message: "Only the first 10,000 moves of a run are saved." });
    } else if (this.#key) {
      this.#app.store.write(this.#key, { exercise: this.#exercise, moves, finished });
      // The offer to bring back earlier work would now wipe out this work.
      if (this.#app.notice?.action) this.#app.notify(null);
    }
    this.#app.redraw();
  }

  #startAgain(): void {
    const { store } = this.#app;
    const key = this.#key ?? "";
    const fresh = { exercise: this.#exercise, moves: [], finished: false };
    const before = savedWork(store, key) ?? fresh;
    const restore = (work: typeof before): void => {
      store.replace(key, work);
      this.#show(false);
    };
    restore(fresh);
    this.#app.notify({
      message: "Started again.",
      action: { label: "Bring my work back", act: () => restore(before) },
    });
  }
}
