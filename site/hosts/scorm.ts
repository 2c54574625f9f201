/** SCORM 1.2. Every value passes as text, and success is the text "true". */

import { type Host, notTaken, type Result } from "./host.ts";

interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
}

/** The standard's 4,096, less a margin for systems that count differently. */
const mostCharacters = 4000;
const mostAncestors = 50;

/** A window of another origin throws when it is looked into, but its parent may still be ours. */
function apiAbove(start: Window | null | undefined): Api | null {
  let frame = start;
  for (let climbed = 0; frame && climbed < mostAncestors; climbed++) {
    try {
      const { API } = frame as { API?: Api };
      if (API?.LMSInitialize) return API;
    } catch {
      // Go on upwards.
    }
    frame = frame.parent === frame ? null : frame.parent;
  }
  return null;
}

function succeeds(call: () => unknown): boolean {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}

/** HHHH:MM:SS. */
function timeSpan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

class ScormHost implements Host {
  readonly restarts = false;
  readonly student: string | undefined;
  readonly caution: string | undefined;
  readonly #api: Api;
  readonly #began = Date.now();
  /** False in review, where a lower score would overwrite the one that counts. */
  readonly reports: boolean;
  /** A student who has finished may look back with Undo. Their score stands until they finish again. */
  #finished: boolean;

  constructor(api: Api) {
    this.#api = api;
    this.student = this.#get("cmi.core.student_id") || undefined;
    this.reports = !["review", "browse"].includes(this.#get("cmi.core.lesson_mode"));
    const status = this.#get("cmi.core.lesson_status");
    this.#finished = ["completed", "passed", "failed"].includes(status);
    if (this.reports) {
      // Left as "not attempted", a system may count the mere launch as completed.
      const begun = this.#finished || status === "incomplete";
      this.#commit({ ...(!begun && { "cmi.core.lesson_status": "incomplete" }), "cmi.core.exit": "suspend" });
    } else {
      this.caution = "Your course opened this for review, so nothing that you do now is saved or scored.";
    }
    const finish = (): void => {
      if (this.reports) this.#commit({});
      succeeds(() => api.LMSFinish(""));
    };
    window.addEventListener("pagehide", finish, { once: true });
  }

  connect(): string | null {
    return this.#get("cmi.suspend_data") || null;
  }

  save(state: string | null, result: Result | null): string | null {
    if (!this.reports) return null;
    const fits = state === null || state.length <= mostCharacters;
    const counts = result && (result.finished || !this.#finished);
    this.#finished ||= Boolean(result?.finished);
    const saved = this.#commit({
      ...(state !== null && fits && { "cmi.suspend_data": state }),
      ...(counts && {
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        "cmi.core.score.raw": String(Math.round(result.score * 10_000) / 100),
        "cmi.core.lesson_status": result.finished ? "completed" : "incomplete",
      }),
    });
    if (!saved) return notTaken;
    return fits
      ? null
      : "Your work is now too long for your course to keep. Your score is still reported, but if you leave you will come back to an earlier move.";
  }

  #get(name: string): string {
    return String(this.#api.LMSGetValue(name) ?? "");
  }

  /** Every value is tried, whatever becomes of the others. */
  #commit(values: Record<string, string>): boolean {
    const all = { ...values, "cmi.core.session_time": timeSpan(Date.now() - this.#began) };
    const taken = Object.entries(all).map(([name, value]) => succeeds(() => this.#api.LMSSetValue(name, value)));
    return succeeds(() => this.#api.LMSCommit("")) && taken.every(Boolean);
  }
}

let launched: Host | null | undefined;

/** A launch is initialised once, so a page has one of these. Null if no system is there, or it refuses. */
export function scormHost(): Host | null {
  if (launched !== undefined) return launched;
  const api = apiAbove(window) ?? apiAbove(window.top?.opener);
  launched = api && succeeds(() => api.LMSInitialize("")) ? new ScormHost(api) : null;
  return launched;
}
