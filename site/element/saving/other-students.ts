/** Work that has made way for someone else's at the same computer. */

import { fingerprint, type PartWork, type Work } from "../../core/exercise-file/index.ts";
import { studentKey } from "../../core/generating.ts";
import type { AssignmentAttempt } from "../assignment-attempt.ts";
import { goesOnFrom } from "./merge.ts";
import { isRunRecord, type RunRecord, recordOf, workIn } from "./record.ts";
import { browserStore } from "./store.ts";

/** A student's name, or the number that stands for a login in a course. */
export type Owner = string | number;

export class OtherStudents {
  readonly #store = browserStore();
  readonly #key: string | undefined;

  /** `key` is that of the work in hand. Without one nothing is kept. */
  constructor(key?: string) {
    this.#key = key;
  }

  /** The latest first. */
  get all(): Work[] {
    const keys = this.#store.keys().filter((key) => key.startsWith("away:") && key.endsWith(`:${this.#key}`));
    return keys.flatMap((key) => this.#at(key) ?? []).sort((a, b) => (b.time ?? 0) - (a.time ?? 0));
  }

  of(owner: Owner): Work | null {
    return this.#at(this.#keyOf(owner));
  }

  put(owner: Owner, work: Work): void {
    if (this.#key) this.#store.write(this.#keyOf(owner), recordOf(work));
  }

  remove(owner: Owner): void {
    this.#store.remove(this.#keyOf(owner));
  }

  /**
   * What leaves with the present student, and what this one goes on with. Where a name is only corrected, the work
   * on problems that are not made from it stays.
   */
  exchange(assignmentAttempt: AssignmentAttempt, student: string, correctsName: boolean): [leaving: Work, next: Work] {
    const { work, assignment } = assignmentAttempt;
    const earlier = studentKey(student) ? this.of(student) : null;
    const blank: PartWork = { moves: [] };
    const stays = (at: number): boolean => {
      const [part = blank, own] = [work.parts[at], earlier?.parts[at]];
      const isBegun = part.moves.length > 0 || part.drafts !== undefined;
      return correctsName && assignmentAttempt.isFixed(at) && isBegun && (!own?.moves.length || goesOnFrom(part, own));
    };
    const leaving = { ...work, parts: work.parts.map((part, at) => (stays(at) ? blank : part)) };
    const parts = assignment.exercises.map((_, at) => (stays(at) ? work : earlier)?.parts[at] ?? blank);

    // Without this count, a change of student would be a way to start again with no trace.
    const others = [leaving, ...this.all].filter((each) =>
      each.parts.some(({ moves }, at) => moves.length > 0 && assignmentAttempt.isFixed(at)),
    );
    const names = new Set(others.map((each) => studentKey(each.student ?? "")));
    names.delete(studentKey(student));
    const isFinished = earlier?.parts.every(
      (part, at) => !assignmentAttempt.isFixed(at) || assignmentAttempt.assess(part, at).finished,
    );
    return [leaving, { ...earlier, student, parts, earlierRuns: isFinished ? earlier?.earlierRuns : names.size }];
  }

  #at(key: string): Work | null {
    const record = this.#store.peek<RunRecord>(key, isRunRecord);
    return record && workIn(record);
  }

  #keyOf(owner: Owner): string {
    return `away:${typeof owner === "string" ? fingerprint(studentKey(owner)) : `login-${owner}`}:${this.#key}`;
  }
}
