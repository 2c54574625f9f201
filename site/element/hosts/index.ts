import { InputError } from "../../../wasm/index.ts";
import { suggestion } from "../../core/exercise-file/suggest.ts";
import { say } from "../messages.ts";
import type { Host } from "./host.ts";
import { scormHost } from "./scorm.ts";
import { SpliceHost } from "./splice.ts";

const isFramed = (): boolean => window.parent !== window;

export interface Hosting {
  host: Host | null;
  /** Whether the browser keeps a copy of the work. */
  keepsCopy: boolean;
  /** What the student should know before they begin. */
  caution?: string;
}

function inScorm(): Hosting {
  const host = scormHost();
  if (host?.reports) return { host, keepsCopy: true };
  const caution = host ? say(host.mode === "browse" ? "course.preview" : "course.review") : say("course.absent");
  return { host, keepsCopy: !host, caution };
}

/** `kind` is the element's attribute. `activity` tells this exercise from others on the page. */
export function hostingOf(kind: string | null, activity: string): Hosting {
  switch (kind || "splice") {
    case "none":
      return { host: null, keepsCopy: false };
    case "local":
      return { host: null, keepsCopy: true };
    case "splice":
      return { host: isFramed() ? new SpliceHost(activity) : null, keepsCopy: true };
    case "scorm":
      return inScorm();
    default: {
      const message = say("element.unknown-host", {
        host: kind ?? "",
        suggestion: suggestion(kind ?? "", ["local", "scorm", "splice", "none"]),
      });
      throw new InputError({ code: "unknown-option", message });
    }
  }
}

/**
 * Tells the page, and the page that frames it, whenever the element's height changes. The document itself is
 * not watched: one that fills its frame would grow with it for ever.
 */
export function reportHeight(element: HTMLElement): void {
  let reported = 0;
  new ResizeObserver(() => {
    const { height, bottom } = element.getBoundingClientRect();
    if (height === reported || height === 0) return;
    reported = height;
    const detail = { height: Math.ceil(height) };
    element.dispatchEvent(new CustomEvent("pivot-tutor:resize", { detail, bubbles: true, composed: true }));
    const page = Math.max(document.documentElement.getBoundingClientRect().height, bottom + window.scrollY);
    if (isFramed()) window.parent.postMessage({ subject: "lti.frameResize", height: Math.ceil(page) }, "*");
  }).observe(element);
}
