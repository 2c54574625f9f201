import { decodeState, encodeState, type Work } from "../../wasm/exercise-file/index.ts";
import { faultOf } from "../../wasm/index.ts";
import { type Host, notTaken } from "../hosts/host.ts";
import type { Sitting } from "./sitting.ts";

/** Saves a sitting to its host after every move, and resumes it from there. */
export class Keeper {
  /** Why the work is not being saved, in words for the student. */
  trouble: string | null = null;
  /** The host has state that cannot be read. It may be someone's work, so it is not saved over. */
  holding = false;
  /** What "Start again" wiped out, until the next move. */
  wiped: Work | null = null;
  readonly host: Host | null;
  readonly #sitting: Sitting;
  readonly #redraw: () => void;
  /** The name that the page or the host gives. The student cannot change it. */
  readonly givenName: string;
  #connection: AbortController | null = null;
  /** What the host is known to have. */
  #saved: string | null = null;
  #hasMoved = false;

  constructor(sitting: Sitting, host: Host | null, redraw: () => void) {
    this.#sitting = sitting;
    this.host = host;
    this.#redraw = redraw;
    this.givenName = sitting.student;
  }

  get canRestart(): boolean {
    const { assignment, at } = this.#sitting;
    return assignment.exercises[at]?.restart ?? this.host?.restarts ?? true;
  }

  connect(): void {
    if (this.#connection || !this.host) return;
    this.#connection = new AbortController();
    const failed = (what: "load" | "save"): void => {
      if (what === "load") this.#hold("Your course could not hand back the saved work.");
      else this.trouble = notTaken;
      this.#redraw();
    };
    const found = (state: string | null, late: boolean): void => this.#found(state, late);
    const state = this.host.connect({ found, failed }, this.#connection.signal);
    if (state === null) this.#keepSeeds();
    else this.#found(state, false);
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#connection = null;
  }

  moved(): void {
    this.#hasMoved = true;
    this.wiped = null;
    this.save();
  }

  /** A host hears of no score until the student has moved. */
  save(): void {
    if (!this.host || this.holding) return;
    const { assignment, work, result, moveCount } = this.#sitting;
    const reported = moveCount > 0 || this.#hasMoved ? result : null;
    let state: string | null = null;
    let unfit: string | null = null;
    try {
      state = encodeState(assignment, work);
    } catch (error) {
      unfit = faultOf(error).message;
    }
    this.trouble = this.host.save(state, reported) ?? unfit;
    if (!this.trouble) this.#saved = state;
    this.#redraw();
  }

  /** The student's own wish, which holds even over state that could not be read. */
  replace(work?: Work): void {
    if (work) this.#sitting.take(work);
    this.holding = false;
    this.wiped = null;
    this.save();
  }

  /** Of the exercise in view alone. */
  restart(): void {
    const { work } = this.#sitting;
    this.#hasMoved = true;
    this.replace({ ...work, parts: work.parts.map((part, index) => (index === work.at ? { moves: [] } : part)) });
    this.wiped = work;
  }

  /** A problem drawn at random must be the same one when the student comes back with their paper. */
  #keepSeeds(): void {
    if (this.#saved === null && this.#sitting.parts.some(({ seed }) => seed !== undefined)) this.save();
  }

  #found(state: string | null, late: boolean): void {
    const sitting = this.#sitting;
    if (state !== null && state === this.#saved && !late) return;
    try {
      const work = state === null ? { student: this.givenName, parts: [] } : decodeState(sitting.assignment, state);
      const moveCount = work.parts.reduce((count, { moves }) => count + moves.length, 0);
      const keepsOwn = late && this.#hasMoved && moveCount <= sitting.moveCount;
      if (!keepsOwn && state !== this.#saved) sitting.take(work);
      this.holding = false;
      this.trouble = null;
      this.#saved = state;
      // The moves made while the answer was on its way have been reported over it.
      if (late && this.#hasMoved) this.save();
      else this.#keepSeeds();
    } catch (error) {
      const { code, message } = faultOf(error);
      this.#hold(["unknown-version", "other-exercise"].includes(code) ? message : "The saved work is damaged.");
    }
    this.#redraw();
  }

  #hold(cause: string): void {
    this.holding = true;
    this.trouble = `${cause} It is left as it is, so what you do now is neither saved nor scored.`;
  }
}
