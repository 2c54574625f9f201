/** Grades a class by replaying each submission against the instructor's own exercise. */

import { faultOf, InputError } from "../../../wasm/exports.ts";
import type { Engine, Exercise, Fault } from "../../../wasm/index.ts";
import { identityOf } from "../exercise-file/identity.ts";
import type { Assignment } from "../exercise-file/index.ts";
import { needsStudent, seedFor, studentKey, type WrittenExercise, withSeed } from "../generating.ts";
import { say } from "../messages.ts";
import type { HandedIn } from "./files.ts";
import { outcomeOf, type Replay, replay } from "./replay.ts";
import { mostSubmissionBytes, oversized, type Part, readSubmission, type Submitted } from "./submission.ts";

/** What the instructor should look into. A flag does not change the score. */
export const flagWords = {
  "wrong-seed": say("flag.wrong-seed"),
  "shared-seed": say("flag.shared-seed"),
  "no-name": say("flag.no-name"),
  "same-student": say("flag.same-student"),
  restarted: say("flag.restarted"),
  "shared-browser": say("flag.shared-browser"),
  "other-exercise": say("flag.other-exercise"),
  "hardly-fits": say("flag.hardly-fits"),
};

export type Flag = keyof typeof flagWords;

export interface PartGrade {
  seed?: number;
  score: number;
  finished: boolean;
  /** The verdict code of each mistake, in order. */
  codes: string[];
}

export interface Grade {
  file: string;
  student: string;
  /** From 0 to 1: the mean over the exercises that ask something. */
  score: number;
  finished: boolean;
  mistakes: number;
  flags: Flag[];
  parts: PartGrade[];
}

export type Result = Grade | { file: string; error: Fault };

export function isGrade(result: Result): result is Grade {
  return !("error" in result);
}

export interface GraderOptions {
  /** Grade a submission that says it is for another exercise, and flag it. */
  anyExercise?: boolean;
}

export class Grader {
  /** One for each file, in the order given. */
  readonly results: Result[] = [];
  /** For each verdict code, what the tutor said the first time. */
  readonly examples = new Map<string, string>();
  readonly #engine: Engine;
  readonly #exercises: WrittenExercise[];
  readonly #submissions = new Map<Grade, Submitted>();
  readonly #generated = new Map<string, Exercise>();
  readonly #identities = new Map<Exercise, string>();
  readonly #anyExercise: boolean;
  readonly #byStudent = new Map<string, Grade>();
  readonly #bySeed = new Map<string, Grade[]>();

  constructor(engine: Engine, { exercises }: Assignment, { anyExercise = false }: GraderOptions = {}) {
    this.#anyExercise = anyExercise;
    this.#engine = engine;
    this.#exercises = exercises;
  }

  /** Never throws: a file that cannot be graded gets its error as its result. */
  add(handed: HandedIn): Result {
    let result: Result;
    try {
      result = "error" in handed ? handed : this.#grade(handed.file, handed.bytes);
    } catch (error) {
      result = { file: handed.file, error: faultOf(error) };
    }
    this.results.push(result);
    return result;
  }

  /** Every move of one student with the tutor's answer, for each exercise. */
  replay(grade: Grade): Replay[] {
    const submitted = this.#submissions.get(grade);
    return submitted
      ? this.#played(submitted, (exercise, { moves, rules }) => replay(this.#engine, exercise, moves, rules))
      : [];
  }

  #grade(file: string, bytes: Uint8Array): Grade {
    if (bytes.length > mostSubmissionBytes) throw oversized();
    const submitted = readSubmission(this.#engine.decode(bytes));
    const isForAnother = this.#played(submitted, (exercise, part) => this.#isForAnother(exercise, part)).includes(true);
    const replays = this.#played(submitted, (exercise, { moves, rules }) =>
      outcomeOf(this.#engine, exercise, moves, rules),
    );
    const flags: Flag[] = isForAnother ? ["other-exercise"] : [];
    if (submitted.parts.some(({ restarts }) => restarts)) flags.push("restarted");
    if (submitted.earlierRuns) flags.push("shared-browser");
    if (submitted.parts.some(({ exercise }, at) => !exercise && replays[at]?.fits === false)) flags.push("hardly-fits");
    const counted = replays.filter(({ counts }) => counts);
    const parts = replays.map(({ score, finished, mistakes }, at) => {
      for (const { code, message } of mistakes) if (!this.examples.has(code)) this.examples.set(code, message);
      return { seed: this.#seedOf(submitted, at), score, finished, codes: mistakes.map(({ code }) => code) };
    });
    const grade: Grade = {
      file,
      student: submitted.student,
      score: counted.reduce((sum, { score }) => sum + score, 0) / Math.max(counted.length, 1),
      finished: replays.every(({ finished }) => finished),
      mistakes: parts.reduce((sum, { codes }) => sum + codes.length, 0),
      flags,
      parts,
    };
    this.#submissions.set(grade, submitted);
    this.#flag(grade);
    return grade;
  }

  #isForAnother(exercise: Exercise, part: Part): boolean {
    if (!part.exercise) return false;
    const identity = this.#identities.get(exercise) ?? identityOf(this.#engine, exercise);
    this.#identities.set(exercise, identity);
    if (part.exercise === identity || this.#anyExercise) return part.exercise !== identity;
    throw new InputError({ code: "other-exercise", message: say("grade.other-exercise") });
  }

  #played<Played>(submitted: Submitted, play: (exercise: Exercise, part: Part) => Played): Played[] {
    const count = this.#exercises.length;
    if (submitted.parts.length !== count) {
      const message = say("grade.other-assignment", { found: submitted.parts.length, count });
      throw new InputError({ code: "other-assignment", message });
    }
    return submitted.parts.map((part, at) => {
      try {
        return play(this.#exerciseOf(submitted, at), part);
      } catch (error) {
        if (count === 1 || !(error instanceof InputError)) throw error;
        throw new InputError({
          code: error.code,
          message: say("grade.in-exercise", { number: at + 1, cause: error.message }),
        });
      }
    });
  }

  #prescribedSeed(student: string, at: number): number | undefined {
    const written = this.#exercises[at] as WrittenExercise;
    return needsStudent(written) && studentKey(student) === "" ? undefined : seedFor(written, student);
  }

  /** The moves answer the problem that the student saw, so their own seed comes first. */
  #seedOf({ student, parts }: Submitted, at: number): number | undefined {
    return this.#exercises[at]?.generate && (parts[at]?.seed ?? this.#prescribedSeed(student, at));
  }

  #exerciseOf(submitted: Submitted, at: number): Exercise {
    const written = this.#exercises[at] as WrittenExercise;
    if (!written.generate) return written as Exercise;
    const untouched = (submitted.parts[at] as Part).moves.length === 0;
    const seed = this.#seedOf(submitted, at) ?? (untouched ? 1 : undefined);
    if (seed === undefined) {
      throw new InputError({ code: "bad-submission", message: say("grade.no-seed") });
    }
    const key = `${at} ${seed}`;
    const exercise = this.#generated.get(key) ?? withSeed(this.#engine, written, seed);
    this.#generated.set(key, exercise);
    return exercise;
  }

  #flag(grade: Grade): void {
    const raise = (flag: Flag, ...grades: Grade[]): void => {
      for (const { flags } of grades) if (!flags.includes(flag)) flags.push(flag);
    };
    const key = studentKey(grade.student);
    const namesake = this.#byStudent.get(key);
    if (key === "") raise("no-name", grade);
    else if (namesake) raise("same-student", grade, namesake);
    this.#byStudent.set(key, grade);

    for (const [at, { seed }] of grade.parts.entries()) {
      if (seed === undefined) continue;
      if (this.#exercises[at]?.generate?.seed != null) {
        if (seed !== this.#prescribedSeed(grade.student, at)) raise("wrong-seed", grade);
        continue;
      }
      const holders = this.#bySeed.get(`${at} ${seed}`) ?? [];
      holders.push(grade);
      this.#bySeed.set(`${at} ${seed}`, holders);
      if (holders.some(({ student }) => studentKey(student) !== key)) raise("shared-seed", ...holders);
    }
  }
}
