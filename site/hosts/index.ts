import { suggestion } from "../../wasm/exercise-file/suggest.ts";
import { InputError } from "../../wasm/index.ts";
import type { Host } from "./host.ts";
import { LocalHost } from "./local.ts";
import { scormHost } from "./scorm.ts";
import { SpliceHost } from "./splice.ts";

const isFramed = (): boolean => window.parent !== window;

/** `kind` is the element's attribute. `activity` tells this exercise from others on the page. */
export function hostOf(kind: string | null, activity: string): Host | null {
  const local = (caution?: string): Host => new LocalHost(`${location.pathname}#${activity}`, caution);
  switch (kind || "splice") {
    case "none":
      return null;
    case "local":
      return local();
    case "splice":
      return isFramed() ? new SpliceHost(activity, local()) : local();
    case "scorm":
      return (
        scormHost() ??
        local("No course answered, so your score is not reported. Your work is kept in this browser only.")
      );
    default: {
      const message = `There is no host "${kind}". ${suggestion(kind ?? "", ["local", "scorm", "splice", "none"])}`;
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
