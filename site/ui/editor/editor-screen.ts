import { html, type TemplateResult } from "lit";
import { type Cell, type Fault, faultOf } from "../../../wasm/index.ts";
import { button } from "../controls.ts";
import { fileChoice } from "../fields.ts";
import { say } from "../messages.ts";
import type { Screen } from "../screen.ts";
import { textEditor } from "../text-editor.ts";
import type { GridEdits, TextGrid } from "./text-grid.ts";
import type { EditorHost } from "./topic-editor.ts";

/** `entry` is the tab that is in use. */
export interface TextAndGrid {
  entry: "text" | "grid";
  text: string;
  grid: TextGrid;
}

const tabWords = { text: say("editor.text"), grid: say("editor.grid") };

/** What a student types, drops or enters in a grid. Each change is saved, and then read by the engine. */
export abstract class EditorScreen<Entered extends TextAndGrid, Understood> implements Screen {
  abstract readonly title: string;
  protected readonly host: EditorHost;
  protected entered: Entered;
  protected understood: Understood | null = null;
  protected fault: Fault | null = null;
  /** Why it cannot be started in the chosen way, although it was understood. */
  protected startFault: Fault | null = null;

  constructor(host: EditorHost, saved: () => Entered) {
    this.host = host;
    this.entered = saved();
    this.read();
    host.follow(() => {
      this.entered = saved();
      this.read();
    });
  }

  abstract render(): TemplateResult;
  /** Throws InputError. It is first called before the subclass's own fields are set. */
  protected abstract understand(): Understood;
  /** The changes when a text takes the place of all that was there. */
  protected abstract newText(text: string, fileName?: string): Partial<Entered>;
  /** The changes when cells are pasted into the grid. Null if they do not fit. Throws InputError. */
  protected abstract pasted(text: string, at: Cell): Partial<Entered> | null;

  protected read(): void {
    this.understood = this.fault = this.startFault = null;
    try {
      this.understood = this.understand();
    } catch (error) {
      this.fault = faultOf(error);
    }
    this.host.redraw();
  }

  protected readChange(): void {
    this.read();
  }

  protected change(changes: Partial<Entered>): void {
    this.#enter({ ...this.entered, ...changes });
  }

  /** A change that overwrites what the student entered comes with a way back. */
  protected replace(changes: Partial<Entered>, message: string): void {
    const before = this.entered;
    this.change(changes);
    this.host.notify(message, () => this.#enter(before));
  }

  protected tabsView(tabs: TextAndGrid["entry"][], show: (tab: TextAndGrid["entry"]) => void): TemplateResult {
    const buttons = tabs.map((tab) => button(tabWords[tab], () => show(tab), { pressed: tab === this.entered.entry }));
    return html`<div class="actions">${buttons}${fileChoice(say("editor.open-file"), this.openFile)}</div>`;
  }

  protected textView(help: unknown, label?: string): TemplateResult {
    const edit = (text: string, anew: boolean): void =>
      this.change(anew ? this.newText(text) : ({ text } as Partial<Entered>));
    return html`${textEditor(this.entered.text, this.fault, edit, label)}<p class="help">${help}</p>`;
  }

  protected readonly gridEdits: GridEdits = {
    edit: (grid) => this.change({ grid } as Partial<Entered>),
    shrink: (grid) => this.replace({ grid } as Partial<Entered>, say("editor.removed")),
    paste: (text, at) => this.#paste(text, at),
  };

  protected readonly openFile = (file: File): void =>
    this.host.readFile(file, (text) =>
      this.replace(this.newText(text, file.name), say("editor.opened", { file: file.name })),
    );

  #enter(entered: Entered): void {
    this.entered = entered;
    this.host.save(entered);
    this.readChange();
  }

  #paste(text: string, at: Cell): void {
    let changes: Partial<Entered> | null = null;
    try {
      changes = this.pasted(text, at);
    } catch {
      // The text box shows the fault in place.
    }
    if (changes) this.replace(changes, say("editor.pasted"));
    else this.replace(this.newText(text), say("editor.pasted-as-text"));
  }
}
