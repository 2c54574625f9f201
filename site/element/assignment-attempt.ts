import type { Engine, Exercise, Move, Submission } from "../../wasm/index.ts";
import { fitsByHand } from "../core/exercise-file/check.ts";
import { identityOf } from "../core/exercise-file/identity.ts";
import type { Assignment, PartWork, Work, WrittenExercise } from "../core/exercise-file/index.ts";
import { needsStudent, realise, studentKey } from "../core/generating.ts";
import type { Outcome as ReplayOutcome } from "../core/grading/replay.ts";
import { kindOf, taskOf } from "../core/tasks.ts";
import { Drafts } from "../ui/drafts.ts";
import { Player } from "../ui/player.ts";
import { SheetView } from "../ui/sheet.ts";
import { SolveView } from "../ui/solve-view.ts";
import { taskViews } from "./task-views.ts";

export interface Part {
  exercise: Exercise;
  seed?: number;
  /** False for an explorer, or a problem that is solved for the student. */
  asks: boolean;
  shown: Player<unknown, unknown> | SolveView;
  /** What is saved with the moves and is no part of the run. */
  history: Pick<PartWork, "restarts" | "revision" | "wiped" | "other">;
}

export interface AttemptOptions {
  engine: Engine;
  /** Gets the events of each exercise's player. */
  target: EventTarget;
  redraw(): void;
  /** A draft has changed. */
  typed(): void;
  /** Saved work has brought another look with it. */
  takeLook(look: NonNullable<Work["look"]>): void;
  /** Give the answer and its proof instead of asking for pivots. */
  solve?: boolean;
}

type Outcome = Pick<ReplayOutcome, "score" | "finished" | "shown">;

export function progressOf({ shown }: Part): Outcome & { moves: readonly Move[] } {
  if (!(shown instanceof Player)) return { score: 0, finished: true, shown: false, moves: [] };
  const { progress, moves } = shown.session;
  return { ...progress, finished: progress.hasFinished, moves };
}

function workOf({ seed, shown, history }: Part): PartWork {
  if (!(shown instanceof Player)) return { ...(seed !== undefined && { seed }), moves: [] };
  const { rules, moves } = shown.session;
  const drafts = shown.drafts.saved;
  const hasDrafts = Object.keys(drafts).length > 0;
  return { ...(seed !== undefined && { seed }), rules, ...history, moves: [...moves], ...(hasDrafts && { drafts }) };
}

function isOverAtOnce(engine: Engine, exercise: Exercise): boolean {
  const session = engine.open(exercise);
  session.close();
  return session.progress.finished;
}

function close({ shown }: Part): void {
  shown.stop();
  if (shown instanceof Player) shown.session.close();
}

const differ = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other);

/** One student's work on an assignment, which is most often of a single exercise. */
export class AssignmentAttempt {
  assignment: Assignment;
  student = "";
  /** Empty until the student has given the name that their problems are made from. */
  parts: Part[] = [];
  /** The index of the part in view. */
  at = 0;
  /** The rest of the saved work, which is passed on as it is. */
  #savedFields: Omit<Work, "student" | "at" | "parts"> = {};
  readonly #options: AttemptOptions;

  constructor(assignment: Assignment, work: Work, options: AttemptOptions) {
    this.assignment = assignment;
    this.#options = options;
    this.take(work);
  }

  get part(): Part | undefined {
    return this.parts[this.at];
  }

  get shown(): Part["shown"] | undefined {
    return this.part?.shown;
  }

  get isPersonal(): boolean {
    return this.assignment.exercises.some(needsStudent);
  }

  /** Whether the problem at this index is the same under any name. */
  isFixed(index: number): boolean {
    return !needsStudent(this.assignment.exercises[index] as WrittenExercise);
  }

  /** Whether a problem comes from a seed. */
  get isGenerated(): boolean {
    return this.parts.some(({ seed }) => seed !== undefined);
  }

  /** Whether there is anything of the student's in it. */
  get isBegun(): boolean {
    return this.work.parts.some(({ moves, drafts, wiped }) => moves.length > 0 || drafts || wiped);
  }

  /** How much there is in it besides looking: the moves that were judged, and the restarts. */
  get answerCount(): number {
    const looks = (move: Move): boolean => ["hint", "undo", "redo"].some((field) => field in Object(move));
    const countOf = (part: Part): number =>
      (part.history.restarts ?? 0) + progressOf(part).moves.filter((move) => !looks(move)).length;
    return this.parts.reduce((count, part) => count + countOf(part), 0);
  }

  get work(): Work {
    return { student: this.student, at: this.at, ...this.#savedFields, parts: this.parts.map(workOf) };
  }

  get moveCount(): number {
    return this.parts.reduce((count, part) => count + progressOf(part).moves.length, 0);
  }

  /** Each exercise that asks something has an equal share of the score. */
  get result(): Outcome {
    const all = this.parts.filter(({ asks }) => asks).map(progressOf);
    const score = all.reduce((sum, each) => sum + each.score, 0) / (all.length || 1);
    const finished = this.parts.length > 0 && all.every((each) => each.finished);
    return { score, finished, shown: finished && all.some(({ shown }) => shown) };
  }

  get submission(): Submission {
    const parts = this.parts.map(({ seed, shown, history: { restarts } }) => {
      const { format, moves, ...marks } = shown instanceof Player ? shown.session.submission : { format: 1, moves: [] };
      return { ...marks, ...(seed !== undefined && { seed }), ...(restarts && { restarts }), moves };
    });
    const content = this.assignment.exercises.length > 1 ? { parts } : (parts[0] ?? { moves: [] });
    const student = this.student.trim();
    const { earlierRuns } = this.#savedFields;
    return { format: 1, ...(student && { student }), ...(earlierRuns && { earlierRuns }), ...content } as Submission;
  }

  /** The student has done something. */
  touch(): void {
    this.#savedFields.time = Math.max(Date.now(), (this.#savedFields.time ?? 0) + 1);
  }

  /** A move ends the offer to bring back what was wiped, or hints would be free. A finished run waits for the next finish. */
  moved(): void {
    const { part } = this;
    if (part && (part.history.wiped?.score === undefined || progressOf(part).finished)) delete part.history.wiped;
  }

  note(marks: Pick<Work, "login" | "keptAs">): void {
    Object.assign(this.#savedFields, marks);
  }

  noteLook(look: object): void {
    this.#savedFields.look = { ...this.#savedFields.look, ...look };
  }

  /** How another copy of a part ends. */
  assess({ seed, moves, rules }: PartWork, index: number): Outcome {
    return this.#options.engine.ask("replay", { exercise: this.#exerciseOf(index, seed), moves, rules });
  }

  /** Whether a part of a submission is for the exercise at this index, as far as it says. */
  isFor({ exercise, seed }: { exercise?: string; seed?: number }, index: number): boolean {
    return !exercise || exercise === identityOf(this.#options.engine, this.#exerciseOf(index, seed));
  }

  /** Begins the part in view again, from `start`. That is recorded, and can be taken back. */
  restart(start: PartWork = { moves: [] }): void {
    const { result, moveCount } = this;
    if (moveCount === 0 || !this.part) return;
    const { finished, score } = progressOf(this.part);
    this.#revise(({ wiped, other, ...now }) => ({
      ...start,
      restarts: (now.restarts ?? 0) + 1,
      wiped: finished ? { ...now, score } : wiped?.score === undefined ? now : wiped,
    }));
    if (result.finished) this.#savedFields.standing = result.score;
  }

  bringBack(): void {
    this.#revise(({ wiped, other, ...now }) => {
      if (!wiped) return { ...now, other };
      const { score, ...back } = wiped;
      return { ...back, drafts: { ...(now.seed === back.seed && now.drafts), ...back.drafts } };
    });
  }

  /** Replays that work in place of this. If it throws, nothing has changed. */
  take({ student = "", at = 0, parts: saved, ...rest }: Work): void {
    const parts: Part[] = [];
    const sameProblems = !this.isPersonal || studentKey(student) === studentKey(this.student);
    try {
      for (const [index, written] of (this.isPersonal && !student.trim() ? [] : this.assignment.exercises).entries()) {
        const [open, wanted] = [this.parts[index], saved[index]];
        const stays =
          sameProblems && open && wanted && open.seed === wanted.seed && !differ(progressOf(open).moves, wanted.moves);
        parts.push(stays ? open : this.#open(written, student, wanted));
      }
    } catch (error) {
      parts.filter((part) => !this.parts.includes(part)).forEach(close);
      throw error;
    }
    this.parts.filter((part) => !parts.includes(part)).forEach(close);
    for (const [index, part] of parts.entries()) {
      const { seed, rules, moves, drafts = {}, ...history } = saved[index] ?? { moves: [] };
      part.history = history;
      if (part.shown instanceof Player && differ(part.shown.drafts.saved, drafts))
        part.shown.takeDrafts(this.#drafts(drafts));
    }
    if (rest.look && differ(rest.look, this.#savedFields.look)) this.#options.takeLook(rest.look);
    Object.assign(this, { student, at: at in parts ? at : 0, parts });
    this.#savedFields = rest;
    this.#options.redraw();
  }

  /** Goes on under an assignment that differs only in its wording and its look. */
  reword(assignment: Assignment): void {
    for (const [index, part] of this.parts.entries()) {
      const exercise = this.#exerciseOf(index, part.seed, assignment);
      if (part.shown instanceof Player) part.shown.reopen(exercise);
      part.exercise = exercise;
    }
    this.assignment = assignment;
  }

  close(): void {
    this.parts.forEach(close);
  }

  #exerciseOf(index: number, seed?: number, assignment = this.assignment): Exercise {
    const written = assignment.exercises[index] as WrittenExercise;
    return realise(this.#options.engine, written, { student: this.student, seed }).exercise;
  }

  #revise(change: (part: PartWork) => PartWork): void {
    const { work } = this;
    const revised = (part: PartWork): PartWork => ({ ...change(part), revision: (part.revision ?? 0) + 1 });
    this.take({ ...work, parts: work.parts.map((part, index) => (index === this.at ? revised(part) : part)) });
  }

  #drafts(saved: PartWork["drafts"] = {}): Drafts {
    return new Drafts({ saved, changed: this.#options.typed });
  }

  #open(written: WrittenExercise, student: string, saved?: PartWork): Part {
    const { engine, target, redraw, solve } = this.#options;
    const { exercise, seed } = realise(engine, written, { student, seed: saved?.seed });
    const reading = kindOf(exercise)?.solvedIfLarge ? engine.read(exercise) : null;
    if (reading && (solve || !fitsByHand(reading))) {
      return { exercise, seed, asks: false, shown: new SolveView(engine, exercise, reading, redraw), history: {} };
    }
    const session = engine.open<never, never>(exercise, saved?.moves, saved?.rules);
    const asks = session.moves.length === 0 ? !session.progress.finished : !isOverAtOnce(engine, exercise);
    const View = taskViews.get(taskOf(exercise)) ?? SheetView;
    const shown = new Player(engine, session, View, target, redraw, this.#drafts(saved?.drafts));
    return { exercise, seed, asks, shown, history: {} };
  }
}
