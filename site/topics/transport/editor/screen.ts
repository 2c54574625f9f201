import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Cell, Exercise } from "../../../../wasm/index.ts";
import { button } from "../../../ui/controls.ts";
import { EditorScreen } from "../../../ui/editor/editor-screen.ts";
import { faultyCell } from "../../../ui/editor/text-grid.ts";
import type { EditorHost } from "../../../ui/editor/topic-editor.ts";
import { editorWords } from "../../../ui/editor/words.ts";
import { faultView } from "../../../ui/feedback.ts";
import { choice } from "../../../ui/fields.ts";
import type { Screen } from "../../../ui/screen.ts";
import { goToFault } from "../../../ui/text-editor.ts";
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
class TableScreen extends EditorScreen<EnteredTable, TransportTable> {
  readonly title = say("editor.title");

  render(): TemplateResult {
    const { entry, direction, method } = this.entered;
    const table = this.understood;
    // The grid has no lines of text to point to.
    const fault = this.fault && (entry === "grid" ? { ...this.fault, line: null } : this.fault);
    const textHelp = sayInPieces("editor.text-help", { mark: html`<code>M</code>` });
    const sections = html`
      <section>
        <h2>${this.title}</h2>
        ${this.tabsView(["grid", "text"], (tab) => tab === entry || this.#show(tab))}
        ${entry === "grid" ? this.#gridView() : this.textView(textHelp, this.title)}
      </section>
      <section>
        <h2>${editorWords.understood}</h2><div id="understood" role="status">${fault && faultView(fault)}</div>
        ${guard([table], () => table && understoodTable(table))}
        <div class="actions">
          ${choice(say("editor.entries"), directionWords, direction ?? table?.direction ?? "min", (chosen) => this.change({ direction: chosen, directionIsChosen: true }))}
          ${choice(editorWords.method, methodWords, method, (chosen) => this.change({ method: chosen }))}
        </div>
        <div class="actions">
          ${button(editorWords.start, () => this.#start("play"), { primary: true })}${button(editorWords.solve, () => this.#start("solve"))}
        </div>
      </section>`;
    return this.host.panelView(sections, this.openFile);
  }

  protected understand(): TransportTable {
    return this.host.engine.ask("transport-table", tableExercise(this.entered));
  }

  protected newText(text: string): Partial<EnteredTable> {
    return newText(this.host.engine, this.entered, text);
  }

  protected pasted(text: string, at: Cell): Partial<EnteredTable> | null {
    return pasted(this.host.engine, this.entered, text, at);
  }

  protected override change(changes: Partial<EnteredTable>): void {
    const isEdited = { grid: "grid" in changes || "assignment" in changes, text: "text" in changes };
    const ahead = (["grid", "text"] as const).filter((tab) => isEdited[tab] || this.entered.ahead.includes(tab));
    super.change({ ahead, ...changes });
  }

  #gridView(): TemplateResult {
    const entered = this.entered;
    const chooseKind = (kind: string): void => {
      const assignment = kind === "assignment";
      this.change({ assignment, method: assignment ? "hungarian" : "northwest" });
    };
    return html`${choice(say("editor.kind"), kindWords, entered.assignment ? "assignment" : "transport", chooseKind)}
      ${tableGrid(entered, faultyCell(gridText(entered), this.fault), this.gridEdits)}`;
  }

  /** Both tabs hold one table. Text that cannot be read, or is too large, stays in its own tab. */
  #show(entry: EnteredTable["entry"]): void {
    const entered = this.entered;
    const table = this.understood;
    let changes: Partial<EnteredTable> = {};
    if (entry === "text") {
      changes = intoText(this.host.engine, entered);
    } else if (table?.playable && entered.ahead.includes("text")) {
      changes = intoGrid(table);
    } else if (table?.playable && table.direction === "max") {
      changes = { direction: "max" };
    }
    this.change({ entry });
    if (changes.ahead && entered.ahead.includes(entry)) this.replace(changes, say("editor.other-tab-shown"));
    else this.change(changes);
    if (entry === "grid" && this.entered.ahead.includes("text")) this.host.notify(say("editor.text-does-not-fit"));
  }

  #start(how: "play" | "solve"): void {
    const fault = this.fault;
    const text = document.querySelector("textarea");
    if (!fault) location.hash = `#/${route}/${how}`;
    else if (text && fault.line) goToFault(text, fault);
    else document.querySelector<HTMLElement>('.table-grid [aria-invalid="true"]')?.focus();
    if (fault && !fault.line) document.getElementById("understood")?.scrollIntoView({ block: "nearest" });
  }
}

/** The editor, or the table in it being played or solved. */
export function tableScreen(host: EditorHost, [how, code]: string[]): Screen {
  if (how !== "play" && how !== "solve") return new TableScreen(host, () => savedTable(host));
  // With no step left to the student, the tutor makes them all.
  const inEditor = (): Exercise => ({ ...tableExercise(savedTable(host)), ...(how === "solve" && { steps: [] }) });
  return host.runScreen({ how, code, inEditor, backLabel: say("editor.edit") });
}
