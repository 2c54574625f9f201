/** The buttons under an exercise that hand over its run. */

import { html, type TemplateResult } from "lit";
import type { Exercise, Move } from "../../../wasm/index.ts";
import type { WrittenDocument } from "../../core/documents/document.ts";
import { documentFormats } from "../../core/documents/formats.ts";
import { runDocument } from "../../core/documents/run.ts";
import type { SavedDrafts } from "../../core/exercise-file/index.ts";
import { button } from "../../ui/controls.ts";
import { download, slug } from "../../ui/download.ts";
import type { App } from "../app.ts";
import { say } from "../messages.ts";
import { printInsteadOfPage } from "./printout.ts";

export interface ShownRun {
  exercise: Exercise;
  moves: readonly Move[];
  drafts: SavedDrafts;
  /** What is in the boxes of the open question. */
  typed?: unknown;
}

interface Panel extends Element {
  prepareToPrint(): boolean;
}

// The browser's own Print gives the clean page too, where it is clear which run is meant.
addEventListener("beforeprint", () => {
  const [panel, another] = document.querySelectorAll<Panel>(".take-away");
  if (!another && !document.querySelector("body > .printout")) panel?.prepareToPrint();
});

export function takeAwayView(app: App, shown: () => ShownRun): TemplateResult {
  const withDocument = (use: (written: WrittenDocument) => void): boolean => {
    const { exercise, moves, typed } = shown();
    try {
      use(runDocument(app.engine, exercise, moves, typed));
      return true;
    } catch (error) {
      app.report(error);
      return false;
    }
  };
  const prepareToPrint = (): boolean => withDocument(printInsteadOfPage);
  const saves = Object.values(documentFormats).map(({ label, ending, type, write }) => {
    // Without the byte-order mark Excel misreads what is not ASCII.
    const mark = ending === "csv" ? "\uFEFF" : "";
    const name = (): string => `${slug(shown().exercise.title, "run")}.${ending}`;
    return button(label, () => withDocument((written) => download(name(), mark + write(written), type)));
  });
  return html`<span class="take-away actions" role="group" aria-label=${say("take-away.label")} .prepareToPrint=${prepareToPrint}>
    <span aria-hidden="true">${say("take-away.lead")}</span>${saves}${button(say("take-away.print"), () => prepareToPrint() && print())}</span>`;
}
