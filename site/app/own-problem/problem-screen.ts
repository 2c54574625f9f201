import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Cell, describeFault, type Fault, faultOf, InputError, type Reading } from "../../../wasm/index.ts";
import { fitsByHand } from "../../core/exercise-file/check.ts";
import { defaultTask, kindOf } from "../../core/tasks.ts";
import { button } from "../../ui/controls.ts";
import { pastedCells, type TextGrid, withBlock } from "../../ui/editor/text-grid.ts";
import type { EditorHost } from "../../ui/editor/topic-editor.ts";
import { editorWords } from "../../ui/editor/words.ts";
import { choice, fileChoice } from "../../ui/fields.ts";
import { problemView } from "../../ui/problem.ts";
import { goToFault, textEditor } from "../../ui/text-editor.ts";
import type { App, Screen } from "../app.ts";
import { say, sayInPieces } from "../messages.ts";
import { earlierProblems, keepProblem } from "./earlier-problems.ts";
import { editorHost } from "./editor-host.ts";
import {
  type EnteredProblem,
  exerciseOf,
  problemKey,
  problemOf,
  savedProblem,
  withDefaults,
} from "./entered-problem.ts";
import { describeGridFault, fitsGrid, gridEditor } from "./grid-editor.ts";
import { taskChoiceView } from "./task-choice.ts";

/** A longer text is read only once the typing pauses. */
const readAtOnce = 20_000;

/** A different problem altogether, to which the old file's name, direction and basis do not apply. */
function newText(text: string, fileName = ""): Partial<EnteredProblem> {
  return { entry: "text", text, fileName, direction: undefined, basis: "" };
}

/** The engine names a field as an exercise file does, and the student has written no file. */
function startFaultOf(error: unknown): Fault {
  const isOfM = error instanceof InputError && error.field === "bigM";
  return { ...faultOf(error), ...(isOfM && { message: say("problem.bad-m") }) };
}

/** The student's own problem: typed, dropped or entered in a grid, and shown back as it was understood. */
export class ProblemScreen implements Screen {
  readonly title = say("problem.title");
  readonly #app: App;
  readonly #host: EditorHost;
  #entered: EnteredProblem;
  #reading: Reading | null = null;
  #fault: Fault | null = null;
  /** Why the problem, though it was read, cannot be worked in the chosen way. */
  #startFault: Fault | null = null;
  #pending: ReturnType<typeof setTimeout> | undefined;

  constructor(app: App) {
    this.#app = app;
    this.#host = editorHost(app, "problem", problemKey);
    this.#entered = savedProblem(app);
    this.#read();
    this.#host.follow(() => {
      this.#entered = savedProblem(app);
      this.#read();
    });
  }

  render(): TemplateResult {
    const { entry, text, grid, task } = this.#entered;
    const tab = (label: string, kind: EnteredProblem["entry"]): TemplateResult =>
      button(label, () => this.#change({ entry: kind }), { pressed: entry === kind });
    const editor =
      entry === "text"
        ? html`${textEditor(text, this.#fault, (typed, anew) => this.#change(anew ? newText(typed) : { text: typed }))}
          <p class="help">${sayInPieces("problem.text-help", { free: html`<code>free x</code>`, nonPositive: html`<code>x &lt;= 0</code>` })}</p>`
        : gridEditor(grid, this.#fault, {
            edit: (edited) => this.#change({ grid: edited }),
            shrink: (smaller) => this.#replace({ grid: smaller }, editorWords.removed),
            paste: (pasted, at) => this.#paste(pasted, at),
          });
    const sections = html`
      <section>
        <h2>${this.title}</h2>
        <div class="actions">${tab(editorWords.text, "text")}${tab(editorWords.grid, "grid")}
          ${fileChoice(editorWords.openFile, this.#openFile)}</div>
        ${editor}
        <h3>${editorWords.understood}</h3><div id="understood" role="status">${this.#faultView()}</div>${this.#readingView()}
      </section>
      <section>
        <h2>${say("problem.what-to-do")}</h2>
        ${taskChoiceView(this.#app, this.#entered, (changes) => this.#change(changes))}
        <div class="actions">
          ${button(task === defaultTask ? say("problem.start-pivoting") : editorWords.start, () => this.#start(task), { primary: true })}
          ${button(editorWords.solve, () => this.#start("solve"))}
        </div>
        <div role="status">${this.#startFault ? html`<p class="fault" data-error=${this.#startFault.code}>${this.#startFault.message}</p>` : nothing}</div>
        ${this.#earlierView()}
      </section>`;
    return this.#host.panelView(sections, this.#openFile);
  }

  #earlierView(): TemplateResult | typeof nothing {
    const problems = earlierProblems(this.#app.store);
    if (problems.length === 0) return nothing;
    const item = (entered: EnteredProblem): TemplateResult => {
      const words = problemOf(entered)
        .problem.trim()
        .replace(/\s*\n\s*/g, "; ")
        .slice(0, 80);
      return html`<li>${button(words, () => this.#replace(withDefaults(entered), say("problem.earlier-is-back")))}</li>`;
    };
    return html`<details class="earlier"><summary>${say("problem.earlier")}</summary><ul>${problems.map(item)}</ul></details>`;
  }

  #faultView(): TemplateResult | typeof nothing {
    const fault = this.#fault;
    if (!fault) return nothing;
    const { entry, grid } = this.#entered;
    return html`<p class="fault" data-error=${fault.code}>${entry === "grid" ? describeGridFault(grid, fault) : describeFault(fault)}</p>`;
  }

  #readingView(): TemplateResult | typeof nothing {
    if (!this.#reading) return nothing;
    const { problem } = this.#reading;
    const switchable =
      (this.#entered.direction && problem.format === "tableau") ||
      problem.notes.some(({ code }) => code === "direction-assumed");
    const directions = { max: say("problem.read-as.max"), min: say("problem.read-as.min") };
    return html`${guard([problem], () => problemView(problem))}${
      switchable && this.#entered.entry === "text"
        ? choice(say("problem.read-as"), directions, problem.direction, (direction) => this.#change({ direction }))
        : nothing
    }`;
  }

  #change(changes: Partial<EnteredProblem>): void {
    this.#entered = { ...this.#entered, ...changes };
    this.#host.save(this.#entered);
    clearTimeout(this.#pending);
    if (this.#entered.text.length <= readAtOnce) this.#read();
    else this.#pending = setTimeout(() => this.#read(), 400);
    this.#app.redraw();
  }

  /** A change that overwrites what the student entered comes with a way back. */
  #replace(changes: Partial<EnteredProblem>, message: string): void {
    const before = this.#entered;
    this.#change(changes);
    this.#host.notify(message, () => this.#change(before));
  }

  #read(): void {
    this.#startFault = null;
    try {
      this.#reading = this.#app.engine.read(problemOf(this.#entered));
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
      if (how !== "solve" && this.#reading && (!kindOf({ task: how })?.solvedIfLarge || fitsByHand(this.#reading)))
        this.#app.engine.open(exerciseOf(this.#entered)).close();
    } catch (error) {
      this.#startFault = startFaultOf(error);
      return;
    }
    const box = document.querySelector("textarea");
    if (!this.#fault) keepProblem(this.#app.store, this.#entered);
    if (!this.#fault) location.hash = `#/problem/${how}`;
    else if (box && this.#fault.line) goToFault(box, this.#fault);
    else document.getElementById("understood")?.scrollIntoView({ block: "nearest" });
  }

  /** Bare numbers go in at the cursor, or are the whole tableau if that is in the corner.
   * Cells with names may be in any layout, which the engine works out. */
  #paste(text: string, at: Cell): void {
    const { engine } = this.#app;
    let grid: TextGrid | null = null;
    try {
      const cells = pastedCells(engine, text);
      const isNumber = (cell: string): boolean => !/\p{L}/u.test(cell.replace(/(?<=\d)e(?=[-+]?\d)/i, ""));
      const whole = at[0] === 0 || (at.join() === "1,0" && cells.length > 1 && cells.flat().length > cells.length);
      if (cells.flat().every(isNumber))
        grid = whole ? withBlock([], cells, [1, 0]) : withBlock(this.#entered.grid, cells, at);
      else if (cells.length === 1 && at[0] === 0)
        grid = withBlock(this.#entered.grid, [cells.flat().filter(Boolean)], at);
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
    if (grid && fitsGrid(grid)) this.#replace({ grid }, editorWords.pasted);
    else this.#replace(newText(text), editorWords.pastedAsText);
  }

  readonly #openFile = (file: File): void =>
    this.#host.readFile(file, (text) => this.#replace(newText(text, file.name), editorWords.opened(file)));
}
