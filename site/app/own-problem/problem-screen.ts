import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Cell, describeFault, type Fault, faultOf, type Reading } from "../../../wasm/index.ts";
import { button } from "../../ui/controls.ts";
import { choice, fileChoice } from "../../ui/fields.ts";
import { problemView } from "../../ui/problem.ts";
import { fitsByHand } from "../../ui/solve-view.ts";
import { goToFault, textEditor } from "../../ui/text-editor.ts";
import type { App, Screen } from "../app.ts";
import { earlierDrafts, keepDraft } from "../earlier.ts";
import { fileDrop, openTextFile } from "../text-file.ts";
import { type Draft, exerciseOf, problemOf, savedDraft, wholeDraft } from "./entered-problem.ts";
import { describeGridFault, fitsGrid, gridEditor, withBlock } from "./grid-editor.ts";
import { ownKindsView } from "./own-kinds.ts";
import { taskChoiceView } from "./task-choice.ts";

/** A longer text is read only once the typing pauses. */
const readAtOnce = 20_000;

/** A different problem altogether, to which the old file's name, direction and basis do not apply. */
function newText(text: string, fileName = ""): Partial<Draft> {
  return { entry: "text", text, fileName, direction: undefined, basis: "" };
}

/** The engine names a field as an exercise file does. */
const describeMisfit = ({ message }: Fault): string => message.replace(`The exercise's "bigM"`, "The value of M");

/** The student's own problem: typed, dropped or entered in a grid, and shown back as it was understood. */
export class ProblemScreen implements Screen {
  readonly title = "Your problem";
  readonly #app: App;
  #draft: Draft;
  #reading: Reading | null = null;
  #fault: Fault | null = null;
  /** Why the problem, though it was read, cannot be worked in the chosen way. */
  #misfit: Fault | null = null;
  #pending: ReturnType<typeof setTimeout> | undefined;

  constructor(app: App) {
    this.#app = app;
    this.#draft = savedDraft(app);
    this.#read();
    app.follow((key) => {
      if (key !== "draft") return;
      this.#draft = savedDraft(app);
      this.#read();
    });
  }

  render(): TemplateResult {
    const { entry, text, grid, task } = this.#draft;
    const tab = (label: string, kind: Draft["entry"]): TemplateResult =>
      button(label, () => this.#change({ entry: kind }), { pressed: entry === kind });
    const editor =
      entry === "text"
        ? html`${textEditor(text, this.#fault, (typed, anew) => this.#change(anew ? newText(typed) : { text: typed }))}
          <p class="help">Type or paste a problem or a tableau, or drop a file here. Variables are non-negative unless
            you write <code>free x</code> or <code>x &lt;= 0</code>.</p>`
        : gridEditor(grid, this.#fault, {
            edit: (edited) => this.#change({ grid: edited }),
            shrink: (smaller) => this.#replace({ grid: smaller }, "Removed."),
            paste: (pasted, at) => this.#paste(pasted, at),
          });
    const drop = fileDrop(this.#openFile);
    return html`${ownKindsView()}<div class="panel editor" @dragover=${drop} @drop=${drop}>
      <section>
        <h2>Your problem</h2>
        <div class="actions">${tab("Text", "text")}${tab("Grid", "grid")}
          ${fileChoice("Open a file…", this.#openFile)}</div>
        ${editor}
        <h3>As it is understood</h3><div id="understood" role="status">${this.#faultView()}</div>${this.#readingView()}
      </section>
      <section>
        <h2>What to do with it</h2>
        ${taskChoiceView(this.#app, this.#draft, (changes) => this.#change(changes))}
        <div class="actions">
          ${button(task === "pivot" ? "Start pivoting" : "Start", () => this.#start(task), { primary: true })}
          ${button("Just solve it", () => this.#start("solve"))}
        </div>
        <div role="status">${this.#misfit ? html`<p class="fault" data-error=${this.#misfit.code}>${describeMisfit(this.#misfit)}</p>` : nothing}</div>
        ${this.#earlierView()}
      </section>
    </div>`;
  }

  #earlierView(): TemplateResult | typeof nothing {
    const drafts = earlierDrafts(this.#app.store);
    if (drafts.length === 0) return nothing;
    const item = (draft: Draft): TemplateResult => {
      const words = problemOf(draft)
        .problem.trim()
        .replace(/\s*\n\s*/g, "; ")
        .slice(0, 80);
      return html`<li>${button(words, () => this.#replace(wholeDraft(draft), "Your earlier problem is back. Start it to find your work."))}</li>`;
    };
    return html`<details class="earlier"><summary>Problems that you started earlier</summary><ul>${drafts.map(item)}</ul></details>`;
  }

  #faultView(): TemplateResult | typeof nothing {
    const fault = this.#fault;
    if (!fault) return nothing;
    const { entry, grid } = this.#draft;
    return html`<p class="fault" data-error=${fault.code}>${entry === "grid" ? describeGridFault(grid, fault) : describeFault(fault)}</p>`;
  }

  #readingView(): TemplateResult | typeof nothing {
    if (!this.#reading) return nothing;
    const { problem } = this.#reading;
    const switchable =
      (this.#draft.direction && problem.format === "tableau") ||
      problem.notes.some(({ code }) => code === "direction-assumed");
    const directions = { max: "a maximum", min: "a minimum" };
    return html`${guard([problem], () => problemView(problem))}${
      switchable && this.#draft.entry === "text"
        ? choice("Read this tableau as", directions, problem.direction, (direction) => this.#change({ direction }))
        : nothing
    }`;
  }

  #change(changes: Partial<Draft>): void {
    this.#draft = { ...this.#draft, ...changes };
    this.#app.store.write("draft", this.#draft);
    // An offer to take a change back would also take back this one.
    if (this.#app.notice?.action) this.#app.notify(null);
    clearTimeout(this.#pending);
    if (this.#draft.text.length <= readAtOnce) this.#read();
    else this.#pending = setTimeout(() => this.#read(), 400);
    this.#app.redraw();
  }

  /** A change that overwrites what the student entered comes with a way back. */
  #replace(changes: Partial<Draft>, message: string): void {
    const before = this.#draft;
    this.#change(changes);
    this.#app.notify({ message, action: { label: "Bring back what I had", act: () => this.#change(before) } });
  }

  #read(): void {
    this.#misfit = null;
    try {
      this.#reading = this.#app.engine.read(problemOf(this.#draft));
      this.#fault = null;
    } catch (error) {
      this.#reading = null;
      this.#fault = faultOf(error);
    }
    this.#app.redraw();
  }

  /** `how` is a task, or "solve". */
  #start(how: string): void {
    this.#read();
    try {
      // Opening finds what reading does not: a method or a task that does not fit the problem.
      if (how !== "solve" && this.#reading && (how !== "pivot" || fitsByHand(this.#reading)))
        this.#app.engine.open(exerciseOf(this.#draft)).close();
    } catch (error) {
      this.#misfit = faultOf(error);
      return;
    }
    const box = document.querySelector("textarea");
    if (!this.#fault) keepDraft(this.#app.store, this.#draft);
    if (!this.#fault) location.hash = `#/problem/${how}`;
    else if (box && this.#fault.line) goToFault(box, this.#fault);
    else document.getElementById("understood")?.scrollIntoView({ block: "nearest" });
  }

  /** Bare numbers go in at the cursor, or are the whole tableau if that is in the corner.
   * Cells with names may be in any layout, which the engine works out. */
  #paste(text: string, at: Cell): void {
    const { engine } = this.#app;
    let grid: string[][] | null = null;
    try {
      // A spreadsheet's empty cells and columns keep their places, though a reader of tables skips them.
      const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
      const cells = text.includes("\t") ? lines.map((line) => line.split("\t")) : engine.splitCells(text);
      const isNumber = (cell: string): boolean => !/\p{L}/u.test(cell.replace(/(?<=\d)e(?=[-+]?\d)/i, ""));
      const whole = at[0] === 0 || (at.join() === "1,0" && cells.length > 1 && cells.flat().length > cells.length);
      if (cells.flat().every(isNumber))
        grid = whole ? withBlock([], cells, [1, 0]) : withBlock(this.#draft.grid, cells, at);
      else if (cells.length === 1 && at[0] === 0)
        grid = withBlock(this.#draft.grid, [cells.flat().filter(Boolean)], at);
      else {
        const reading = engine.read({ problem: text, problemFormat: "tableau" });
        if (fitsByHand(reading) && reading.problem.direction === "min") {
          const session = engine.open({ problem: text, problemFormat: "tableau" });
          grid = [["", ...session.setup.names], ...session.setup.start];
          session.close();
        }
      }
    } catch {
      // The text box below shows the fault in place.
    }
    if (grid && fitsGrid(grid)) this.#replace({ grid }, "Pasted.");
    else this.#replace(newText(text), "That does not fit the grid, so it was pasted as text.");
  }

  readonly #openFile = (file: File): void =>
    void openTextFile(this.#app, file, (text) => this.#replace(newText(text, file.name), `Opened ${file.name}.`));
}
