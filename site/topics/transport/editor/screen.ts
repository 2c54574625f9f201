import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Cell, describeFault, type Exercise, type Fault, faultOf } from "../../../../wasm/index.ts";
import { button } from "../../../ui/controls.ts";
import { faultyCell } from "../../../ui/editor/text-grid.ts";
import type { EditorHost } from "../../../ui/editor/topic-editor.ts";
import { editorWords } from "../../../ui/editor/words.ts";
import { choice, fileChoice } from "../../../ui/fields.ts";
import type { Screen } from "../../../ui/screen.ts";
import { goToFault, textEditor } from "../../../ui/text-editor.ts";
import { say, sayInPieces } from "../messages.ts";
import type { TransportTable } from "../types.ts";
import { startWords } from "../words.ts";
import { intoGrid, intoText, newText } from "./changes.ts";
import { type EnteredTable, gridText, savedTable, tableExercise } from "./entered-table.ts";
import { pasted, tableGrid } from "./grid.ts";
import { understoodTable } from "./understood.ts";

export const route = "transport";

const methodWords = { ...startWords, hungarian: say("editor.hungarian") };
const directionWords = { min: say("editor.entries.min"), max: say("editor.entries.max") };
const kindWords = { transport: say("editor.kind.transport"), assignment: say("editor.kind.assignment") };

/** The student's own table: entered in a grid, typed or dropped, and shown back as it was understood. */
class TableScreen implements Screen {
  readonly title = say("editor.title");
  readonly #host: EditorHost;
  #entered: EnteredTable;
  #table: TransportTable | null = null;
  #fault: Fault | null = null;

  constructor(host: EditorHost) {
    this.#host = host;
    this.#entered = savedTable(host);
    this.#read();
    host.follow(() => {
      this.#entered = savedTable(host);
      this.#read();
    });
  }

  render(): TemplateResult {
    const { entry, direction, method } = this.#entered;
    const table = this.#table;
    const fault = this.#fault;
    const tab = (label: string, kind: EnteredTable["entry"]): TemplateResult =>
      button(label, () => entry === kind || this.#show(kind), { pressed: entry === kind });
    const sections = html`
      <section>
        <h2>${this.title}</h2>
        <div class="actions">${tab(editorWords.grid, "grid")}${tab(editorWords.text, "text")}${fileChoice(editorWords.openFile, this.#openFile)}</div>
        ${entry === "grid" ? this.#gridView() : this.#textView()}
      </section>
      <section>
        <h2>${editorWords.understood}</h2><div id="understood" role="status">${
          fault
            ? html`<p class="fault" data-error=${fault.code}>${entry === "grid" ? fault.message : describeFault(fault)}</p>`
            : nothing
        }</div>${guard([table], () => table && understoodTable(table))}
        <div class="actions">
          ${choice(say("editor.entries"), directionWords, direction ?? table?.direction ?? "min", (chosen) => this.#change({ direction: chosen, directionIsChosen: true }))}
          ${choice(editorWords.method, methodWords, method, (chosen) => this.#change({ method: chosen }))}
        </div>
        <div class="actions">
          ${button(editorWords.start, () => this.#start("play"), { primary: true })}${button(editorWords.solve, () => this.#start("solve"))}
        </div>
      </section>`;
    return this.#host.panelView(sections, this.#openFile);
  }

  #gridView(): TemplateResult {
    const entered = this.#entered;
    const chooseKind = (kind: string): void => {
      const assignment = kind === "assignment";
      this.#change({ assignment, method: assignment ? "hungarian" : "northwest" });
    };
    return html`${choice(say("editor.kind"), kindWords, entered.assignment ? "assignment" : "transport", chooseKind)}
      ${tableGrid(entered, faultyCell(gridText(entered), this.#fault), {
        edit: (grid) => this.#change({ grid }),
        shrink: (grid) => this.#replace({ grid }, editorWords.removed),
        paste: (text, at) => this.#paste(text, at),
      })}`;
  }

  #textView(): TemplateResult {
    const edit = (text: string, anew: boolean): void => this.#change(anew ? this.#newText(text) : { text });
    return html`${textEditor(this.#entered.text, this.#fault, edit, this.title)}
      <p class="help">${sayInPieces("editor.text-help", { mark: html`<code>M</code>` })}</p>`;
  }

  #newText(text: string): Partial<EnteredTable> {
    return newText(this.#host.engine, this.#entered, text);
  }

  /** Both tabs hold one table. Text that cannot be read, or is too large, stays in its own tab. */
  #show(entry: EnteredTable["entry"]): void {
    const entered = this.#entered;
    const table = this.#table;
    let changes: Partial<EnteredTable> = {};
    if (entry === "text") {
      changes = intoText(this.#host.engine, entered);
    } else if (table?.playable && entered.ahead.includes("text")) {
      changes = intoGrid(table);
    } else if (table?.playable && table.direction === "max") {
      changes = { direction: "max" };
    }
    this.#change({ entry });
    if (changes.ahead && entered.ahead.includes(entry)) this.#replace(changes, say("editor.other-tab-shown"));
    else this.#change(changes);
    if (entry === "grid" && this.#entered.ahead.includes("text")) this.#host.notify(say("editor.text-does-not-fit"));
  }

  #change(changes: Partial<EnteredTable>): void {
    const isEdited = { grid: "grid" in changes || "assignment" in changes, text: "text" in changes };
    const ahead = (["grid", "text"] as const).filter((tab) => isEdited[tab] || this.#entered.ahead.includes(tab));
    this.#entered = { ...this.#entered, ahead, ...changes };
    this.#host.save(this.#entered);
    this.#read();
  }

  #replace(changes: Partial<EnteredTable>, message: string): void {
    const before = this.#entered;
    this.#change(changes);
    this.#host.notify(message, () => this.#change({ direction: undefined, directionIsChosen: false, ...before }));
  }

  #read(): void {
    this.#table = null;
    this.#fault = null;
    try {
      this.#table = this.#host.engine.ask("transport-table", tableExercise(this.#entered));
    } catch (error) {
      this.#fault = faultOf(error);
    }
    this.#host.redraw();
  }

  #start(how: "play" | "solve"): void {
    const fault = this.#fault;
    const text = document.querySelector("textarea");
    if (!fault) location.hash = `#/${route}/${how}`;
    else if (text && fault.line) goToFault(text, fault);
    else document.querySelector<HTMLElement>('.table-grid [aria-invalid="true"]')?.focus();
    if (fault && !fault.line) document.getElementById("understood")?.scrollIntoView({ block: "nearest" });
  }

  #paste(text: string, at: Cell): void {
    let changes: Partial<EnteredTable> | null = null;
    try {
      changes = pasted(this.#host.engine, this.#entered, text, at);
    } catch {
      // The text box shows the fault in place.
    }
    if (changes) this.#replace(changes, editorWords.pasted);
    else this.#replace(this.#newText(text), editorWords.pastedAsText);
  }

  readonly #openFile = (file: File): void =>
    this.#host.readFile(file, (text) => this.#replace(this.#newText(text), editorWords.opened(file)));
}

/** The editor, or the table in it being played or solved. */
export function tableScreen(host: EditorHost, [how, code]: string[]): Screen {
  if (how !== "play" && how !== "solve") return new TableScreen(host);
  // With no step left to the student, the tutor makes them all.
  const inEditor = (): Exercise => ({ ...tableExercise(savedTable(host)), ...(how === "solve" && { steps: [] }) });
  return host.runScreen({ how, code, inEditor, backLabel: say("editor.edit") });
}
