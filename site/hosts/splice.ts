/** SPLICE: messages to and from the page that frames this one. */

import { isRecord } from "../../wasm/exercise-file/formats.ts";
import type { Host, Listener, Result } from "./host.ts";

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

/**
 * A host with nothing saved need not answer, and a plain frame never does. So work is also kept in the browser
 * until a host has answered. From then on the host's word counts, for students may share a computer.
 */
export class SpliceHost implements Host {
  readonly restarts = false;
  readonly #activity: string;
  readonly #local: Host;
  readonly #messageId = `pivot-tutor-${Math.random().toString(36).slice(2)}`;
  /** Once a host has answered. */
  reports = false;

  constructor(activity: string, local: Host) {
    this.#activity = activity;
    this.#local = local;
  }

  connect(listener: Listener, signal: AbortSignal): string | null {
    const heard = ({ source, data }: MessageEvent): void => {
      if (source !== window.parent || !isRecord(data) || data.message_id !== this.#messageId) return;
      // Canvas says this of every SPLICE message. It means that there is no host.
      if (isRecord(data.error) && data.error.code === "unsupported_subject") return;
      if (data.error) {
        listener.failed(data.subject === "SPLICE.getState.response" ? "load" : "save");
      } else if (data.subject === "SPLICE.getState.response") {
        this.reports = true;
        listener.found(stateIn(data.state), true);
      }
    };
    window.addEventListener("message", heard, { signal });
    this.#post({ subject: "SPLICE.getState" });
    const found: Listener["found"] = (state, late) => this.reports || listener.found(state, late);
    const copy = this.#local.connect({ ...listener, found }, signal);
    return this.reports ? null : copy;
  }

  save(state: string | null, result: Result | null): string | null {
    // Before the first move, a report could overwrite work that the host has not yet handed back.
    if (state !== null && (result || this.reports)) {
      const report = { score: result?.score ?? 0, state: { pivotTutor: state } };
      this.#post({ subject: "SPLICE.reportScoreAndState", ...report });
    }
    if (this.reports || !this.#local.save(state, result)) return null;
    return "This browser's storage is full or blocked, and no course has answered, so your work may be gone when you leave this page.";
  }

  #post(message: object): void {
    window.parent.postMessage({ ...message, activity_id: this.#activity, message_id: this.#messageId }, "*");
  }
}
