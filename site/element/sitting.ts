import { fitsByHand } from "../../wasm/exercise-file/check.ts";
import type { Assignment, Work, WrittenExercise } from "../../wasm/exercise-file/index.ts";
import type { Engine, Exercise, Move } from "../../wasm/index.ts";
import { needsStudent, realise } from "../../wasm/topics/generator.ts";
import { taskKinds } from "../tasks/index.ts";
import { SheetView } from "../views/sheet.ts";
import { SolveView } from "../views/solve-view.ts";
import { Player, type Score } from "./player.ts";

export interface Part {
  exercise: Exercise;
  seed?: number;
  /** False for an explorer, or a problem that is solved for the student. */
  asks: boolean;
  shown: Player<unknown, unknown> | SolveView;
}

export interface Surroundings {
  engine: Engine;
  /** Gets the events of each exercise's player. */
  target: EventTarget;
  redraw(): void;
  /** Give the answer and its proof instead of asking for pivots. */
  solve?: boolean;
}

export function progressOf({ shown }: Part): { score: number; finished: boolean; moves: readonly Move[] } {
  if (!(shown instanceof Player)) return { score: 0, finished: true, moves: [] };
  return { ...shown.session.progress, moves: shown.session.moves };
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

/** One student's work on an assignment, which is most often of a single exercise. */
export class Sitting {
  assignment: Assignment;
  student = "";
  /** Empty until the student has given the name that their problems are made from. */
  parts: Part[] = [];
  /** The index of the part in view. */
  at = 0;
  readonly #surroundings: Surroundings;

  constructor(assignment: Assignment, work: Work, surroundings: Surroundings) {
    this.assignment = assignment;
    this.#surroundings = surroundings;
    this.take(work);
  }

  get shown(): Part["shown"] | undefined {
    return this.parts[this.at]?.shown;
  }

  get isPersonal(): boolean {
    return this.assignment.exercises.some(needsStudent);
  }

  get work(): Work {
    const parts = this.parts.map((part) => ({
      ...(part.seed !== undefined && { seed: part.seed }),
      moves: [...progressOf(part).moves],
    }));
    return { student: this.student, at: this.at, parts };
  }

  get moveCount(): number {
    return this.parts.reduce((count, part) => count + progressOf(part).moves.length, 0);
  }

  /** Each exercise that asks something has an equal share of the score. */
  get result(): { score: number; finished: boolean } {
    const all = this.parts.filter(({ asks }) => asks).map(progressOf);
    const score = all.reduce((sum, each) => sum + each.score, 0) / (all.length || 1);
    return { score, finished: this.parts.length > 0 && all.every(({ finished }) => finished) };
  }

  get submission(): Score["submission"] {
    const { student = "", parts } = this.work;
    const content = this.assignment.exercises.length > 1 ? { parts } : (parts[0] ?? { moves: [] });
    return { format: 1, ...(student.trim() && { student: student.trim() }), ...content } as Score["submission"];
  }

  /** Replays that work in place of this. If it throws, nothing has changed. */
  take({ student = "", at = 0, parts: saved }: Work): void {
    const parts: Part[] = [];
    try {
      for (const [index, written] of (this.isPersonal && !student.trim() ? [] : this.assignment.exercises).entries()) {
        parts.push(this.#open(written, student, saved[index]));
      }
    } catch (error) {
      parts.forEach(close);
      throw error;
    }
    this.close();
    Object.assign(this, { student, at, parts });
    this.#surroundings.redraw();
  }

  /** Goes on under an assignment that differs only in its wording and its look. */
  reword(assignment: Assignment): void {
    for (const [index, part] of this.parts.entries()) {
      const written = assignment.exercises[index] as WrittenExercise;
      const { exercise } = realise(this.#surroundings.engine, written, { student: this.student, seed: part.seed });
      if (part.shown instanceof Player) part.shown.reopen(exercise);
      part.exercise = exercise;
    }
    this.assignment = assignment;
  }

  close(): void {
    this.parts.forEach(close);
  }

  #open(written: WrittenExercise, student: string, saved?: Work["parts"][number]): Part {
    const { engine, target, redraw, solve } = this.#surroundings;
    const { exercise, seed } = realise(engine, written, { student, seed: saved?.seed });
    const task = exercise.task ?? "pivot";
    const reading = task === "pivot" ? engine.read(exercise) : null;
    if (reading && (solve || !fitsByHand(reading))) {
      return { exercise, seed, asks: false, shown: new SolveView(engine, exercise, reading, redraw) };
    }
    const session = engine.open<never, never>(exercise, saved?.moves);
    const asks = session.moves.length === 0 ? !session.progress.finished : !isOverAtOnce(engine, exercise);
    return {
      exercise,
      seed,
      asks,
      shown: new Player(engine, session, taskKinds.get(task)?.View ?? SheetView, target, redraw),
    };
  }
}
