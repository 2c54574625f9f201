/** SCORM 1.2. Every value passes as text, and success is the text "true". */

import { say } from "../messages.ts";
import type { Host, Listener, Report } from "./host.ts";

interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
  LMSGetLastError?(): unknown;
}

const status = "cmi.core.lesson_status";
const raw = "cmi.core.score.raw";
const suspended = "cmi.suspend_data";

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

/** Other text for the same value, or for the value before it. */
function respelt(name: string, value: string): string {
  if (name === status) return "incomplete";
  if (name === raw) return value.includes(".") ? `${value}0` : `${value}.0`;
  return name === suspended ? `${value}.` : value;
}

class ScormHost implements Host {
  /** The standard's 4,096, less a margin for systems that count differently. */
  readonly mostCharacters = 4000;
  readonly student: string | undefined;
  readonly mode: string;
  /** False in a preview, and in review, where a lower score would overwrite the one that counts. */
  readonly reports: boolean;
  readonly attempt: Host["attempt"];
  trouble: string | null = null;
  readonly #api: Api;
  readonly #began = Date.now();
  #finished: boolean;
  /** A score that the course has, and that work which came back in part or not at all must not lower. */
  #least: number;
  /** The course's score at the launch, until the first report shows whether the work came back whole. */
  #found: number;
  /** Set while offline. Moodle says that it took them, and sends a value again only when it changes. */
  #unsent: Record<string, string> = {};
  #listener: Listener | null = null;

  constructor(api: Api) {
    this.#api = api;
    this.student = this.#get("cmi.core.student_id") || undefined;
    this.mode = this.#get("cmi.core.lesson_mode");
    this.reports = !["review", "browse"].includes(this.mode);
    const found = this.#get(status);
    this.#finished = ["completed", "passed", "failed"].includes(found);
    const begun = this.#finished || found === "incomplete";
    this.#found = Number(this.#get(raw)) || 0;
    this.#least = this.#finished ? this.#found : 0;
    // Left as "not attempted", the mere launch counts as completed in Moodle, even in a preview.
    if (this.reports) {
      this.attempt = begun ? "resumed" : "new";
      this.#commit({ ...(!begun && { [status]: "incomplete" }), "cmi.core.exit": "suspend" });
    } else if (this.mode === "browse" && !begun) {
      this.#commit({ [status]: "browsed" });
    }
    const finish = (): void => {
      this.#listener?.leaving();
      if (this.reports) this.#commit({});
      succeeds(() => api.LMSFinish(""));
    };
    window.addEventListener("pagehide", finish, { once: true });
  }

  connect(listener: Listener, signal: AbortSignal): string | null {
    this.#listener = listener;
    signal.addEventListener("abort", () => {
      if (this.#listener === listener) this.#listener = null;
    });
    const state = this.#get(suspended);
    // 101 is a failure of the course's own. Some courses give other codes for a value that was never set.
    if (!state && this.reports && String(this.#api.LMSGetLastError?.()) === "101") listener.unread();
    return state || null;
  }

  save({ state, result, restarted }: Report): void {
    if (!this.reports) return;
    const fits = state !== null && state.length <= this.mostCharacters;
    // Some courses keep only whole numbers.
    if (this.#found > (result?.score ?? 0) * 100 + 0.5) this.#least = this.#found;
    this.#found = 0;
    const counts = result && (result.finished || !this.#finished);
    this.#finished ||= Boolean(result?.finished);
    const saved = this.#commit({
      ...(fits && { [suspended]: state }),
      ...(counts && {
        "cmi.core.score.min": "0",
        "cmi.core.score.max": "100",
        [raw]: String(Math.max(Math.round(result.score * 10_000) / 100, restarted ? 0 : this.#least)),
        [status]: result.finished ? "completed" : "incomplete",
      }),
    });
    this.trouble = saved ? (fits ? null : say("course.too-long")) : say("course.not-taken");
  }

  #get(name: string): string {
    return String(this.#api.LMSGetValue(name) ?? "");
  }

  #commit(values: Record<string, string>): boolean {
    const unsent = this.#unsent;
    this.#unsent = navigator.onLine ? {} : { ...unsent, ...values };
    if (navigator.onLine && Object.keys(unsent).length > 0)
      this.#send(Object.fromEntries(Object.entries(unsent).map(([name, value]) => [name, respelt(name, value)])));
    return this.#send({ ...unsent, ...values });
  }

  /** Every value is tried, whatever becomes of the others. */
  #send(values: Record<string, string>): boolean {
    const all = { ...values, "cmi.core.session_time": timeSpan(Date.now() - this.#began) };
    const taken = Object.entries(all).map(([name, value]) => succeeds(() => this.#api.LMSSetValue(name, value)));
    return succeeds(() => this.#api.LMSCommit("")) && taken.every(Boolean);
  }
}

let launched: ScormHost | null | undefined;

/** A launch is initialised once, so a page has one of these. Null if no system is there, or it refuses. */
export function scormHost(): ScormHost | null {
  if (launched !== undefined) return launched;
  const api = apiAbove(window) ?? apiAbove(window.top?.opener);
  launched = api && succeeds(() => api.LMSInitialize("")) ? new ScormHost(api) : null;
  return launched;
}
