import { html, nothing, type TemplateResult } from "lit";
import { describeFault, type Exercise, faultOf, type Move, mostMoves } from "../../wasm/index.ts";
import { PivotTutor } from "../element/pivot-tutor.ts";
import type { Look, Score } from "../element/player.ts";
import { takeAwayView } from "../takeaway/panel.ts";
import { button } from "../views/controls.ts";
import { fitsByHand } from "../views/solve-view.ts";
import type { App } from "./app.ts";
import { lookOf } from "./settings.ts";
import { watchSkills } from "./skills/watch.ts";
import { StateLink } from "./state-link.ts";
import { forgetTyping, restoreTyping, saveTyping } from "./typing.ts";
import { savedWork, type Work, workKey } from "./work.ts";

export interface SavedOptions {
  /** Keeps this work apart from the same exercise elsewhere. */
  scope?: string;
  /** The moves that are made already when there is no saved work. */
  start?: Move[];
  /** Gives the answer and its proof instead of asking for moves. */
  solve?: boolean;
}

/** One exercise in the tutor, saved after every move. A screen makes its own, and may have several. */
export class SavedExercise {
  readonly #app: App;
  readonly #exercise: Exercise;
  readonly #options: SavedOptions;
  readonly #tutor = new PivotTutor();
  readonly #link: StateLink;
  /** Null for a problem that is solved and not played. */
  #key: string | null = null;
  #work: Work;
  #fault = "";

  constructor(app: App, exercise: Exercise, options: SavedOptions = {}) {
    this.#app = app;
    this.#exercise = exercise;
    this.#options = options;
    this.#work = this.#fresh;
    this.#link = new StateLink(app, () => ({ ...this.#shown, solve: options.solve }));
    this.#tutor.addEventListener("pivot-tutor:score", ({ detail }) => this.#save(detail));
    this.#tutor.addEventListener("pivot-tutor:view", ({ detail }) => app.change(this.#leftOpen(detail)));
    for (const type of ["input", "paste"]) this.#tutor.addEventListener(type, () => void this.#saveTyping());
    watchSkills(app.store, this.#tutor, exercise);
    app.follow((key) => {
      if (key === "settings") this.#takeLook();
      if (key === this.#key) this.#show();
    });
    this.#takeLook();
    this.#show();
  }

  get finished(): boolean {
    return this.#work.finished;
  }

  get hasTableau(): boolean {
    const { task = "pivot", layout } = this.#exercise;
    return task === "pivot" && !layout && this.#key !== null;
  }

  get moves(): readonly Move[] {
    return this.#work.moves;
  }

  /** `onward` goes at the end of the row of buttons. */
  render(onward: unknown = nothing): TemplateResult {
    const key = this.#key;
    const disabled = this.moves.length === this.#fresh.moves.length;
    return html`${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : this.#tutor}
      <div class="actions after" ?data-finished=${this.finished}>
        ${key ? button("Start again", () => this.#startAgain(key), { disabled }) : nothing}
        ${this.#fault ? nothing : this.#link.render()}
        ${key ? takeAwayView(this.#app, () => this.#shown) : nothing}
        ${key && !this.#app.store.isSaved(key) ? html`<b class="unsaved">Not saved</b>` : nothing}
        <span class="onward actions">${onward}</span>
      </div>`;
  }

  get #fresh(): Work {
    return { exercise: this.#exercise, moves: this.#options.start ?? [], finished: false };
  }

  /** The exercise as it looks now, and its moves. */
  get #shown(): { exercise: Exercise; moves: readonly Move[] } {
    const exercise = this.#exercise;
    const { layout, decimals = exercise.decimals, mRow = exercise.mRow } = this.#tutor as Look;
    return { exercise: { ...exercise, layout: layout ?? exercise.layout, decimals, mRow }, moves: this.moves };
  }

  /** The part of a look that the exercise leaves to the student. */
  #leftOpen(look: Look): Look {
    return Object.fromEntries(Object.entries(look).filter(([field]) => !(field in this.#exercise)));
  }

  #takeLook(): void {
    if (this.#options.solve) return;
    const look = this.#leftOpen(lookOf(this.#app.settings));
    const isNew = Object.entries(look).some(([field, value]) => this.#tutor[field as keyof Look] !== value);
    Object.assign(this.#tutor, look);
    // The tutor draws its boxes afresh for another look.
    if (isNew) setTimeout(() => this.#restoreTyping());
  }

  #restoreTyping(): void {
    if (this.#key) restoreTyping(this.#app.store, this.#key, this.#tutor.renderRoot, this.moves.length);
  }

  #show(): void {
    this.#link.hide();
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
      await this.#tutor.load(exercise, { moves: this.#fresh.moves });
      // The exercise is sound, so the saved moves are not.
      store.protect(key);
    });
    void this.#tutor.updateComplete.then(() => this.#restoreTyping());
  }

  #save({ submission: { moves }, finished }: Score): void {
    this.#work = { exercise: this.#exercise, moves, finished };
    this.#link.hide();
    if (moves.length > mostMoves) {
      this.#app.notify({ message: "Only the first 10,000 moves of a run are saved." });
    } else if (this.#key) {
      this.#app.store.write(this.#key, this.#work);
      // The offer to bring back earlier work would now wipe out this work.
      if (this.#app.notice?.action) this.#app.notify(null);
    }
    void this.#saveTyping();
    this.#app.redraw();
  }

  async #saveTyping(): Promise<void> {
    await this.#tutor.updateComplete;
    if (this.#key) saveTyping(this.#app.store, this.#key, this.#tutor.renderRoot, this.moves.length);
  }

  #startAgain(key: string): void {
    const { store } = this.#app;
    const before = savedWork(store, key) ?? this.#fresh;
    const restore = (work: Work): void => {
      forgetTyping(store, key);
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
