/** SPLICE: messages to and from the page that frames this one. */

import { isRecord } from "../../core/exercise-file/formats.ts";
import { say } from "../messages.ts";
import type { Host, Listener, Report } from "./host.ts";

/** A host may hand the state back as it was sent, or as JSON text. What is not ours is left for the reader to refuse. */
function stateIn(given: unknown): string | null {
  let state = given;
  try {
    if (typeof state === "string") state = JSON.parse(state);
  } catch {
    // Plain text.
  }
  if (!state || (isRecord(state) && Object.keys(state).length === 0)) return null;
  return String(isRecord(state) ? state.pivotTutor : state);
}

/** How many milliseconds a host gets to answer, or to store a report. */
const patience = 1500;

/**
 * A host with nothing saved need not answer, and a plain frame never does. One that keeps nothing, or has failed
 * to read, answers just as for a first visit. So nothing is promised until the host has handed state back.
 */
export class SpliceHost implements Host {
  readonly mostCharacters = Infinity;
  reports = false;
  trouble: string | null = null;
  readonly #activity: string;
  readonly #messageId = `pivot-tutor-${Math.random().toString(36).slice(2)}`;
  /** It has answered that it has nothing. */
  #hasAnswered = false;
  #hasReported = false;
  /** The first report, while the host is asked once more for what that would overwrite. */
  #waiting: Report | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** What the host has. It is sent again with the score of work that is too long to save. */
  #state: string | null = null;

  constructor(activity: string) {
    this.#activity = activity;
  }

  connect(listener: Listener, signal: AbortSignal): null {
    const heard = ({ source, data }: MessageEvent): void => {
      if (source !== window.parent || !isRecord(data) || data.message_id !== this.#messageId) return;
      // Canvas says this of every SPLICE message. It means that there is no host.
      if (isRecord(data.error) && data.error.code === "unsupported_subject") return;
      if (data.subject === "SPLICE.getState.response") {
        this.#answered(data, listener);
      } else if (data.error) {
        this.trouble = say("course.not-taken");
        listener.changed();
      }
    };
    window.addEventListener("message", heard, { signal });
    window.addEventListener("pagehide", listener.leaving, { signal });
    this.#ask();
    return null;
  }

  save(report: Report): void {
    // A report could overwrite work that the host has not handed back.
    if (!this.reports && (report.canWait || !(report.result || this.#hasAnswered))) return;
    if (this.reports || this.#hasReported || !this.#hasAnswered) {
      this.#send(report);
      return;
    }
    if (!this.#waiting) {
      this.#ask();
      this.#timer = setTimeout(() => this.#waiting && this.#send(this.#waiting), patience);
    }
    this.#waiting = report;
  }

  #answered({ error, state: given }: Record<string, unknown>, listener: Listener): void {
    const state = error ? null : stateIn(given);
    const waiting = this.#waiting;
    this.#waiting = null;
    if (state !== null) {
      this.reports = true;
      this.#state = state;
      listener.found(state);
    } else if (error) {
      // After a report the host has nothing left that the next one could overwrite.
      if (!this.#hasReported) listener.unread();
    } else {
      this.#hasAnswered = true;
      if (waiting) this.#send(waiting);
    }
  }

  #send({ state, result }: Report): void {
    this.#state = state ?? this.#state;
    this.#waiting = null;
    this.#hasReported = true;
    this.trouble = null;
    const report = { score: result?.score ?? 0, state: this.#state === null ? {} : { pivotTutor: this.#state } };
    this.#post({ subject: "SPLICE.reportScoreAndState", ...report });
    clearTimeout(this.#timer);
    // A host that hands this report back does keep work.
    if (!this.reports) this.#timer = setTimeout(() => this.#ask(), patience);
  }

  #ask(): void {
    this.#post({ subject: "SPLICE.getState" });
  }

  #post(message: object): void {
    window.parent.postMessage({ ...message, activity_id: this.#activity, message_id: this.#messageId }, "*");
  }
}
