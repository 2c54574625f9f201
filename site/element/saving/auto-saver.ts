/**
 * The one way in which work is saved: on the site, in a page of its own, in a frame and in a course. The browser
 * always has a copy. Every copy that turns up is merged into the work in hand, and never takes its place unseen.
 */

import { faultOf } from "../../../wasm/index.ts";
import {
  decodeState,
  encodeState,
  fingerprint,
  type PartWork,
  requireFewMoves,
  type Work,
} from "../../core/exercise-file/index.ts";
import { studentKey } from "../../core/generating.ts";
import { withOpenDrafts } from "../../ui/drafts.ts";
import type { AssignmentAttempt } from "../assignment-attempt.ts";
import type { Host, Result } from "../hosts/host.ts";
import { say } from "../messages.ts";
import { type Assess, isSameWork, mergedWork } from "./merge.ts";
import { OtherStudents, type Owner } from "./other-students.ts";
import { type About, isRunRecord, type RunRecord, recordOf, workIn } from "./record.ts";
import { browserStore } from "./store.ts";

/** Where the browser keeps the work. */
export interface StoragePlace {
  key: string;
  about?: About;
}

export interface Saving {
  place: StoragePlace | null;
  host: Host | null;
  /** Called when the work, or the state of saving, has changed without a move. */
  changed(): void;
}

/** A course hears of typing once it has paused for this many milliseconds. */
const typingPause = 2000;

export class AutoSaver {
  readonly host: Host | null;
  readonly otherStudents: OtherStudents;
  /** Named in full, for `attempt` in saved work and in a host is an attempt that a course counts. */
  readonly #assignmentAttempt: AssignmentAttempt;
  readonly #place: StoragePlace | null;
  readonly #changed: () => void;
  readonly #store = browserStore();
  readonly #assess: Assess = (part, index) => this.#assignmentAttempt.assess(part, index);
  #connection: AbortController | null = null;
  /** Why the host's state cannot be read. It may be someone's work, so it is not saved over. */
  #hostStateFault: string | null = null;
  #tooLong: string | null = null;
  #typingTimer: ReturnType<typeof setTimeout> | undefined;
  /** The version of the browser's copy that was last read or written. */
  #seenVersion = "";
  #reportedMoves = 0;
  /** How many answers the work had when this visit began. */
  #answersFound = 0;
  #hostHasFinish = false;
  /** Until work is made or found, nothing is worth keeping: not a seed that was drawn, nor the moves of a link. */
  #isFresh = true;

  constructor(assignmentAttempt: AssignmentAttempt, { place, host, changed }: Saving) {
    this.#assignmentAttempt = assignmentAttempt;
    this.#place = place;
    this.host = host;
    this.otherStudents = new OtherStudents(place?.key);
    this.#changed = changed;
  }

  /** Why the work is not safe, in words for the student. */
  get trouble(): string | null {
    return this.#trouble?.message ?? null;
  }

  /** Something that cannot be read is in the way, and saveOver() would move on. */
  get isBlocked(): boolean {
    return this.#trouble?.blocks ?? false;
  }

  get #trouble(): { message: string; blocks?: true } | null {
    const { host } = this;
    const reason = this.#hostStateFault;
    if (reason !== null) return { message: say("saving.course-state-kept", { reason }), blocks: true };
    const ofCourse = host?.reports && !navigator.onLine ? say("saving.offline") : host?.trouble;
    const message = this.#tooLong ?? ofCourse;
    if (message) return { message };
    if (host?.reports || !this.#place) return null;
    if (this.#store.isProtected(this.#place.key)) return { message: say("saving.browser-copy-kept"), blocks: true };
    return this.#isInBrowser ? null : { message: say("saving.no-room") };
  }

  /** A course kept this work once, and has not handed it back on this visit. So it may be another student's. */
  get isInDoubt(): boolean {
    const assignmentAttempt = this.#assignmentAttempt;
    return (
      this.host?.reports === false &&
      assignmentAttempt.work.keptAs !== undefined &&
      assignmentAttempt.answerCount === this.#answersFound
    );
  }

  get isSaved(): boolean {
    return this.#isInBrowser && !this.#tooLong;
  }

  get #isInBrowser(): boolean {
    return this.#place !== null && this.#store.isSaved(this.#place.key);
  }

  connect(): void {
    if (this.#connection) return;
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#store.watch((key) => key === this.#place?.key && this.#follow(), signal);
    window.addEventListener("offline", this.#changed, { signal });
    window.addEventListener("online", () => this.host && this.#sync(), { signal });
    window.addEventListener("beforeunload", (event) => this.#isAtRisk() && event.preventDefault(), { signal });
    const state = this.host?.connect(
      {
        found: (found) => this.#found(found),
        unread: () => {
          this.#hostStateFault = say("saving.not-handed-back");
          this.#changed();
        },
        changed: this.#changed,
        leaving: () => (this.#catchUp() || this.#typingTimer !== undefined) && this.#report(),
      },
      signal,
    );
    const handed = this.#decoded(state ?? null);
    if (this.host?.attempt) this.#joinAttempt(handed);
    if (handed) this.#takeIn(handed);
    this.#catchUp(true);
    this.#answersFound = this.#assignmentAttempt.answerCount;
    // A problem drawn at random must be the same one when the student comes back with their paper.
    if (this.#assignmentAttempt.isGenerated || this.#copy() || this.host?.attempt) this.#write();
    if (this.host?.attempt) this.#report();
  }

  disconnect(): void {
    if (this.#typingTimer !== undefined) this.#report();
    this.#connection?.abort();
    this.#connection = null;
  }

  /** After a move, or any other act of the student's. */
  save(): void {
    this.#touch();
    this.#sync();
  }

  typed(): void {
    const before = this.trouble;
    this.#touch();
    const hasNews = this.#catchUp();
    this.#write();
    clearTimeout(this.#typingTimer);
    // A SCORM commit blocks the page, and there is time for one when the page is left.
    if (this.host)
      this.#typingTimer = setTimeout(() => this.#report(), this.#isInBrowser || this.host.attempt ? typingPause : 0);
    if (hasNews || this.trouble !== before) this.#changed();
  }

  /** At the student's own wish, which holds even over what could not be read. */
  saveOver(): void {
    this.#hostStateFault = null;
    if (this.#place) this.#store.setAside(this.#place.key);
    this.save();
  }

  /** At the student's own wish, though there is nothing new. */
  sendAgain(): void {
    this.#answersFound = -1;
    this.save();
  }

  /** Work from a file joins the work in hand. Throws InputError. */
  open(work: Work): void {
    const assignmentAttempt = this.#assignmentAttempt;
    // Until something is answered here, the file's problem takes the place of one that was drawn at random.
    const revised = (part: PartWork, at: number): PartWork =>
      assignmentAttempt.answerCount === 0 && part.seed !== assignmentAttempt.parts[at]?.seed
        ? { ...part, revision: (part.revision ?? 0) + 1 }
        : part;
    this.#take({ ...this.#merged({ ...work, parts: work.parts.map(revised) }), student: work.student });
    this.save();
  }

  /** Puts the work in hand away under its student's name, and takes out this one's. Throws InputError. */
  changeStudent(student: string, correctsName = false): void {
    const [leaving, next] = this.otherStudents.exchange(this.#assignmentAttempt, student, correctsName);
    this.#changeTo(this.#assignmentAttempt.student, leaving, next);
    if (this.#isInBrowser && studentKey(student)) this.otherStudents.remove(student);
  }

  /** The latest work in this browser that a course kept under another login. */
  get ofOtherLogin(): Work | undefined {
    return this.host?.reports
      ? this.otherStudents.all.find(({ keptAs }) => keptAs && this.otherStudents.of(keptAs))
      : undefined;
  }

  /** The student says that it is theirs. A course that failed to read may have made two logins of one. */
  claim({ keptAs, login, ...work }: Work): void {
    this.open({ ...work, student: this.#assignmentAttempt.student || work.student });
    if (keptAs && this.#isInBrowser) this.otherStudents.remove(keptAs);
  }

  #changeTo(owner: Owner, leaving: Work, next: Work): void {
    const assignmentAttempt = this.#assignmentAttempt;
    const before = this.otherStudents.of(owner);
    if (assignmentAttempt.isBegun)
      this.otherStudents.put(owner, before ? mergedWork(leaving, before, this.#assess) : leaving);
    assignmentAttempt.take({ ...next, attempt: Math.max(Date.now(), (leaving.attempt ?? 0) + 1) });
    this.#touch();
    this.#write();
    this.#changed();
  }

  #copy(): RunRecord | null {
    return this.#place && this.#store.read<RunRecord>(this.#place.key, isRunRecord);
  }

  #isAtRisk(): boolean {
    if (!this.#place || this.#isInBrowser || !this.#assignmentAttempt.isBegun) return false;
    this.#write();
    return this.trouble !== null && !this.#isInBrowser;
  }

  #sync(): void {
    this.#catchUp();
    this.#write();
    this.#report();
    this.#changed();
  }

  /** Another tab has saved. A course's tabs each have their own data, so this one's must follow too. */
  #follow(): void {
    const hasNews = this.#catchUp();
    const copy = this.#copy();
    if (copy && !isSameWork(workIn(copy), this.#assignmentAttempt.work)) this.#write();
    if (hasNews && this.host?.attempt && this.#assignmentAttempt.moveCount !== this.#reportedMoves) this.#report();
    this.#changed();
  }

  /** Takes in the browser's copy, if that has changed. True if the work in hand is not what it was. */
  #catchUp(anyway = false): boolean {
    if (!this.#place) return false;
    const { key } = this.#place;
    if (!anyway && this.#seenVersion === this.#store.version(key)) return false;
    this.#seenVersion = this.#store.version(key);
    const assignmentAttempt = this.#assignmentAttempt;
    const before = assignmentAttempt.work;
    try {
      for (const copy of this.#store.copies<RunRecord>(key, isRunRecord).map(workIn)) {
        const later = (copy.attempt ?? 0) - (assignmentAttempt.work.attempt ?? 0);
        if (later === 0) this.#take(this.#merged(copy));
        // A tab that is left over from an earlier attempt in a course stays with that attempt.
        else if (later > 0 && !(this.host?.attempt && assignmentAttempt.moveCount > 0)) this.#take(copy);
      }
    } catch {
      this.#store.protect(key);
    }
    return !isSameWork(before, assignmentAttempt.work);
  }

  #write(): void {
    if (!this.#place) return;
    const { key, about } = this.#place;
    const { work, result } = this.#assignmentAttempt;
    try {
      requireFewMoves(work);
      this.#tooLong = null;
    } catch (error) {
      this.#tooLong = faultOf(error).message;
      return;
    }
    const copy = this.#copy();
    if (this.host?.attempt && (copy?.attempt ?? 0) > (work.attempt ?? 0)) return;
    // The first release counted a run as finished whoever had finished it, and that is not taken away.
    const shown = result.shown && !(copy?.finished && !copy.shown);
    const unsent =
      Boolean(this.host?.attempt && !this.#hostHasFinish && (!navigator.onLine || this.host.trouble)) || undefined;
    this.#store.write(key, { ...about, ...recordOf(work), finished: result.finished, shown, unsent });
    this.#seenVersion = this.#store.version(key);
  }

  #report(): void {
    clearTimeout(this.#typingTimer);
    this.#typingTimer = undefined;
    const { host } = this;
    if (!host || this.#hostStateFault) return;
    if (!host.attempt && this.#assignmentAttempt.work.login === undefined)
      this.#assignmentAttempt.note({ login: Date.now() });
    const { assignment, result, moveCount, answerCount } = this.#assignmentAttempt;
    const { keptAs, ...work } = this.#assignmentAttempt.work;
    const encoded = (withDrafts: boolean): string => {
      const parts = work.parts.map(({ drafts, wiped, other, ...part }) =>
        withDrafts ? withOpenDrafts(part, drafts) : part,
      );
      return encodeState(assignment, { ...work, login: keptAs ?? work.login, parts });
    };
    const whole = this.#tooLong ? null : encoded(true);
    const restarted = work.parts.some(({ restarts }) => restarts);
    // A finished score stands until the run that was started again is finished too.
    const stands: Result =
      result.finished || work.standing === undefined ? result : { score: work.standing, finished: true };
    const before = host.trouble;
    host.save({
      state: whole !== null && whole.length > host.mostCharacters ? encoded(false) : whole,
      // A course's tab on another computer may have a score that this one knows nothing of.
      result: (host.attempt ? answerCount : moveCount) > 0 || restarted ? stands : null,
      restarted,
      canWait: this.#isInBrowser && (answerCount === 0 || this.isInDoubt),
    });
    this.#hostHasFinish = stands.finished && (this.#hostHasFinish || (navigator.onLine && !host.trouble));
    this.#reportedMoves = moveCount;
    if (host.trouble === before) return;
    this.#write();
    this.#changed();
  }

  /** The browser's copy belongs to one attempt in the course, and a new attempt starts with nothing. */
  #joinAttempt(handed: Work | null): void {
    const copy = this.#copy();
    const resumes = copy && (this.#hostStateFault || copy.unsent || this.host?.attempt === "resumed");
    const attempt = handed ? handed.attempt : resumes ? copy.attempt : Date.now();
    if (copy && this.#place && copy.attempt !== attempt) this.#store.remove(this.#place.key);
    this.#assignmentAttempt.take({ ...this.#assignmentAttempt.work, attempt });
  }

  /** State that the host has handed back after connect(). */
  #found(state: string): void {
    this.#hostStateFault = null;
    const handed = this.#decoded(state);
    // State from the first release has no number.
    const login = handed?.login ?? Number.parseInt(fingerprint(state), 36);
    if (handed && this.#takeIn(handed, login)) {
      this.#assignmentAttempt.note({ login, keptAs: login });
      this.#write();
      if (this.#isInBrowser) this.otherStudents.remove(login);
      const moves = (work: Work): string => JSON.stringify(work.parts.map((part) => part.moves));
      if (moves(handed) !== moves(this.#assignmentAttempt.work)) this.#report();
    }
    this.#changed();
  }

  #decoded(state: string | null): Work | null {
    try {
      return state === null ? null : decodeState(this.#assignmentAttempt.assignment, state);
    } catch (error) {
      this.#noteHostStateFault(error);
      return null;
    }
  }

  #takeIn(handed: Work, login?: number): boolean {
    const assignmentAttempt = this.#assignmentAttempt;
    const names = [handed.student ?? "", assignmentAttempt.student].map(studentKey);
    try {
      // On a shared computer the browser's copy may be another student's, and the course knows who is there.
      const { work } = assignmentAttempt;
      if (login !== undefined && (work.keptAs ?? login) !== login) this.#changeTo(work.keptAs as number, work, handed);
      else if (names.every(Boolean) && names[0] !== names[1] && assignmentAttempt.isPersonal)
        this.changeStudent(handed.student ?? "");
      for (const each of [handed, login === undefined ? null : this.otherStudents.of(login)])
        if (each) this.#take(this.#merged(each));
      return true;
    } catch (error) {
      this.#noteHostStateFault(error);
      return false;
    }
  }

  #merged(theirs: Work): Work {
    const assignmentAttempt = this.#assignmentAttempt;
    if (this.#isFresh) return { ...theirs, attempt: assignmentAttempt.work.attempt };
    return mergedWork(assignmentAttempt.work, theirs, this.#assess);
  }

  #touch(): void {
    this.#assignmentAttempt.touch();
    this.#isFresh = false;
  }

  #take(work: Work): void {
    this.#assignmentAttempt.take(work);
    this.#isFresh = false;
  }

  #noteHostStateFault(error: unknown): void {
    const { code, message } = faultOf(error);
    this.#hostStateFault = ["unknown-version", "other-exercise"].includes(code) ? message : say("saving.damaged");
  }
}
