import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Cell, describeFault, type Exercise, type Fault, faultOf } from "../../../../wasm/index.ts";
import type { App, Screen } from "../../../app/app.ts";
import { ownKindsView } from "../../../app/own-problem/own-kinds.ts";
import { exerciseAt } from "../../../app/own-problem/run-address.ts";
import { fileDrop, openTextFile } from "../../../app/text-file.ts";
import { tutorScreen } from "../../../app/tutor-screen.ts";
import { button } from "../../../ui/controls.ts";
import { choice, fileChoice } from "../../../ui/fields.ts";
import { goToFault, textEditor } from "../../../ui/text-editor.ts";
import type { TransportTable } from "../types.ts";
import { startWords } from "../words.ts";
import { intoGrid, intoText, newText } from "./changes.ts";
import { faultyBox, savedTable, type TableDraft, tableExercise, tableKey } from "./entered-table.ts";
import { pasted, tableGrid } from "./grid.ts";
import { understoodTable } from "./understood.ts";

const methodWords = { ...startWords, hungarian: "Hungarian method" };
const directionWords = { min: "costs, to be minimised", max: "profits, to be maximised" };
const kindWords = { transport: "Transportation", assignment: "Assignment" };

/** The student's own table: entered in a grid, typed or dropped, and shown back as it was understood. */
class TableScreen implements Screen {
  readonly title = "Your table";
  readonly #app: App;
  #draft: TableDraft;
  #table: TransportTable | null = null;
  #fault: Fault | null = null;

  constructor(app: App) {
    this.#app = app;
    this.#draft = savedTable(app);
    this.#read();
    app.follow((key) => {
      if (key !== tableKey) return;
      this.#draft = savedTable(app);
      this.#read();
    });
  }

  render(): TemplateResult {
    const { entry, direction, method } = this.#draft;
    const table = this.#table;
    const fault = this.#fault;
    const tab = (label: string, kind: TableDraft["entry"]): TemplateResult =>
      button(label, () => entry === kind || this.#show(kind), { pressed: entry === kind });
    const drop = fileDrop(this.#openFile);
    return html`${ownKindsView()}<div class="panel editor" @dragover=${drop} @drop=${drop}>
      <section>
        <h2>Your table</h2>
        <div class="actions">${tab("Grid", "grid")}${tab("Text", "text")}${fileChoice("Open a file…", this.#openFile)}</div>
        ${entry === "grid" ? this.#gridView() : this.#textView()}
      </section>
      <section>
        <h2>As it is understood</h2><div id="understood" role="status">${
          fault
            ? html`<p class="fault" data-error=${fault.code}>${entry === "grid" ? fault.message : describeFault(fault)}</p>`
            : nothing
        }</div>${guard([table], () => table && understoodTable(table))}
        <div class="actions">
          ${choice("The entries are", directionWords, direction ?? table?.direction ?? "min", (chosen) => this.#change({ direction: chosen, directionIsChosen: true }))}
          ${choice("Method", methodWords, method, (chosen) => this.#change({ method: chosen }))}
        </div>
        <div class="actions">
          ${button("Start", () => this.#start("play"), { primary: true })}${button("Just solve it", () => this.#start("solve"))}
        </div>
      </section>
    </div>`;
  }

  #gridView(): TemplateResult {
    const draft = this.#draft;
    const chooseKind = (kind: string): void => {
      const assignment = kind === "assignment";
      this.#change({ assignment, method: assignment ? "hungarian" : "northwest" });
    };
    return html`${choice("Kind", kindWords, draft.assignment ? "assignment" : "transport", chooseKind)}
      ${tableGrid(draft, faultyBox(draft, this.#fault), {
        edit: (grid) => this.#change({ grid }),
        shrink: (grid) => this.#replace({ grid }, "Removed."),
        paste: (text, at) => this.#paste(text, at),
      })}`;
  }

  #textView(): TemplateResult {
    const edit = (text: string, anew: boolean): void => this.#change(anew ? this.#newText(text) : { text });
    return html`${textEditor(this.#draft.text, this.#fault, edit, "Your table")}
      <p class="help">Costs, with the supplies in the last column and the demands in the last row. Without those it is
        an assignment. Names are optional, and <code>M</code> forbids a link.</p>`;
  }

  #newText(text: string): Partial<TableDraft> {
    return newText(this.#app.engine, this.#draft, text);
  }

  /** Both tabs hold one table. Text that cannot be read, or is too large, stays in its own tab. */
  #show(entry: TableDraft["entry"]): void {
    const draft = this.#draft;
    const table = this.#table;
    let changes: Partial<TableDraft> = {};
    if (entry === "text") {
      changes = intoText(this.#app.engine, draft);
    } else if (table?.playable && draft.ahead.includes("text")) {
      changes = intoGrid(table);
    } else if (table?.playable && table.direction === "max") {
      changes = { direction: "max" };
    }
    this.#change({ entry });
    if (changes.ahead && draft.ahead.includes(entry))
      this.#replace(changes, "This tab now shows the table of the other tab.");
    else this.#change(changes);
    if (entry === "grid" && this.#draft.ahead.includes("text"))
      this.#app.notify({ message: "Your text does not fit the grid, so the grid shows the table that it had before." });
  }

  #change(changes: Partial<TableDraft>): void {
    const isEdited = { grid: "grid" in changes || "assignment" in changes, text: "text" in changes };
    const ahead = (["grid", "text"] as const).filter((tab) => isEdited[tab] || this.#draft.ahead.includes(tab));
    this.#draft = { ...this.#draft, ahead, ...changes };
    this.#app.store.write(tableKey, this.#draft);
    // An offer to take a change back would also take back this one.
    if (this.#app.notice?.action) this.#app.notify(null);
    this.#read();
  }

  #replace(changes: Partial<TableDraft>, message: string): void {
    const before = this.#draft;
    this.#change(changes);
    const act = (): void => this.#change({ direction: undefined, directionIsChosen: false, ...before });
    this.#app.notify({ message, action: { label: "Bring back what I had", act } });
  }

  #read(): void {
    const { engine, redraw } = this.#app;
    this.#table = null;
    this.#fault = null;
    try {
      this.#table = engine.ask("transport-table", tableExercise(this.#draft));
    } catch (error) {
      this.#fault = faultOf(error);
    }
    redraw();
  }

  #start(how: "play" | "solve"): void {
    const fault = this.#fault;
    const text = document.querySelector("textarea");
    if (!fault) location.hash = `#/transport/${how}`;
    else if (text && fault.line) goToFault(text, fault);
    else document.querySelector<HTMLElement>('.table-grid [aria-invalid="true"]')?.focus();
    if (fault && !fault.line) document.getElementById("understood")?.scrollIntoView({ block: "nearest" });
  }

  #paste(text: string, at: Cell): void {
    let changes: Partial<TableDraft> | null = null;
    try {
      changes = pasted(this.#app.engine, this.#draft, text, at);
    } catch {
      // The text box shows the fault in place.
    }
    if (changes) this.#replace(changes, "Pasted.");
    else this.#replace(this.#newText(text), "That does not fit the grid, so it was pasted as text.");
  }

  readonly #openFile = (file: File): void =>
    void openTextFile(this.#app, file, (text) => this.#replace(this.#newText(text), `Opened ${file.name}.`));
}

/** The editor, or the table in it being played or solved. */
export function tableScreen(app: App, [how, code]: string[]): Screen {
  if (how !== "play" && how !== "solve") return new TableScreen(app);
  // With no step left to the student, the tutor makes them all.
  const inEditor = (): Exercise => ({ ...tableExercise(savedTable(app)), ...(how === "solve" && { steps: [] }) });
  const exercise = exerciseAt(`#/transport/${how}`, code, inEditor);
  return tutorScreen(app, exercise, { label: "Edit the table", address: "#/transport" });
}
