/** A topic whose input is not a linear program has its own editor, in the section Your problem. */

import type { TemplateResult } from "lit";
import type { Engine, Exercise } from "../../../wasm/index.ts";
import type { Screen } from "../screen.ts";

/** What a topic's editor.ts exports. */
export interface TopicEditor {
  /** Its screens are at #/ROUTE and below. */
  route: string;
  /** Of the link to it from the other editors. */
  label: string;
  /** Where the browser keeps what was entered, and what an import of progress calls that. */
  record: { key: string; name: string };
  /** They come after the page's own. */
  styles?: string;
  /** `parts` are those of the address after the route. */
  screen(host: EditorHost, parts: string[]): Screen;
}

/** What the site does for an editor. */
export interface EditorHost {
  readonly engine: Engine;
  redraw(): void;
  /** The editor's record. Null if there is none, or it is not sound. */
  load<Entered extends object>(isSound: (record: Partial<Entered>) => boolean): Entered | null;
  save(entered: object): void;
  /** Calls back when another tab or an import has changed the record. */
  follow(changed: () => void): void;
  /** With `bringBack`, the notice offers to take back the change that was just saved. */
  notify(message: string, bringBack?: () => void): void;
  /** A file that cannot be read is reported, and `use` is not called. */
  readFile(file: File, use: (text: string) => void): void;
  /** The links to all editors, and the sections in a panel on which a file can be dropped. */
  panelView(sections: TemplateResult, openFile: (file: File) => void): TemplateResult;
  /**
   * The tutor at #/ROUTE/HOW/CODE, with a link back to the editor. The code holds the exercise. An address without one
   * is given that of `inEditor`.
   */
  runScreen(run: { how: string; code?: string; inEditor: () => Exercise; backLabel: string }): Screen;
}
