import { exerciseRequest, InputError, request, type SessionHandle, unwrap } from "./exports.ts";
import type { Exercise, Feedback, Move, Preview, Progress, Setup, State, Step, Submission, Working } from "./types.ts";

/** The most moves that stored work may hold. */
export const mostMoves = 10_000;

const forgotten = new FinalizationRegistry<SessionHandle>((handle) => handle.delete());

/** An exercise and the moves made in it. close() frees its memory at once; otherwise the collector does. */
export class Session<TaskSetup = Setup, TaskState = State> {
  readonly exercise: Exercise;
  readonly setup: TaskSetup;
  readonly #handle: SessionHandle;
  readonly #moves: Move[] = [];
  #feedback: Feedback | null = null;
  #progress: Progress;
  #state: TaskState | null = null;

  /** Use Engine.open. */
  constructor(handle: SessionHandle, exercise: Exercise, moves: readonly Move[]) {
    this.exercise = exercise;
    this.#handle = handle;
    forgotten.register(this, handle, this);
    try {
      if (moves.length > mostMoves) {
        throw new InputError({ code: "too-many-moves", message: "A saved session may hold at most 10,000 moves." });
      }
      this.setup = unwrap(handle.open(exerciseRequest(exercise)));
      this.#progress = unwrap(handle.progress());
      for (const move of moves) this.play(move);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Judges and records a move. A malformed one throws an InputError and is not recorded. */
  play(move: Move): Feedback {
    const text = request(move);
    this.#feedback = unwrap<Feedback>(this.#handle.play(text));
    this.#moves.push(JSON.parse(text) as Move);
    const progress = unwrap<Progress>(this.#handle.progress());
    if (progress.steps !== this.#progress.steps) this.#state = null;
    this.#progress = progress;
    return this.#feedback;
  }

  /** Every move so far: wrong ones, hints and undos too. */
  get moves(): readonly Move[] {
    return this.#moves;
  }

  get submission(): Submission {
    return { format: 1, moves: [...this.#moves] };
  }

  /** The answer to the last move. */
  get feedback(): Feedback | null {
    return this.#feedback;
  }

  get progress(): Progress {
    return this.#progress;
  }

  /** The same object for as long as the position stays the same. */
  get state(): TaskState {
    this.#state ??= this.stateAfter(this.#progress.steps);
    return this.#state;
  }

  /** The last move as a step, if it was a pivot. */
  get step(): Step | null {
    if (!this.#feedback) return null;
    const { pivot, stage, verdict, code, message, cycled = false, phase, iteration, filledIn = [] } = this.#feedback;
    if (!pivot || !stage || !verdict) return null;
    const state = (filledIn.length > 0 ? this.stateAfter(this.#progress.steps - filledIn.length) : this.state) as State;
    const { tableau, q, basis, form, costM, qM, costW, qW } = { ...state, ...state.step };
    const rare = Object.entries({ costM, qM, costW, qW, phase, iteration }).filter(([, value]) => value !== undefined);
    return { pivot, stage, verdict, code, message, tableau, q, basis, form, cycled, ...Object.fromEntries(rare) };
  }

  stateAfter(steps: number): TaskState {
    return unwrap(this.#handle.state(steps));
  }

  workingAfter<TaskWorking = Working>(steps: number): TaskWorking | null {
    return unwrap(this.#handle.working(steps));
  }

  /** What a wrong pivot would do, without making or recording it. */
  preview(move: Move): Preview | null {
    return unwrap(this.#handle.preview(request(move)));
  }

  close(): void {
    if (forgotten.unregister(this)) this.#handle.delete();
  }
}
