import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Cell, type Fault, faultOf, InputError, type Reading } from "../../../wasm/index.ts";
import { fitsByHand } from "../../core/exercise-file/check.ts";
import { defaultTask, kindOf } from "../../core/tasks.ts";
import { button } from "../../ui/controls.ts";
import { EditorScreen } from "../../ui/editor/editor-screen.ts";
import { editorWords } from "../../ui/editor/words.ts";
import { faultView } from "../../ui/feedback.ts";
import { choice } from "../../ui/fields.ts";
import { problemView } from "../../ui/problem.ts";
import { goToFault } from "../../ui/text-editor.ts";
import type { App } from "../app.ts";
import { say, sayInPieces } from "../messages.ts";
import { earlierProblems, keepProblem } from "./earlier-problems.ts";
import { editorHost } from "./editor-host.ts";
import { type EnteredProblem, exerciseOf, problemOf, savedProblem, withDefaults } from "./entered-problem.ts";
import { faultInGrid, gridEditor, pastedGrid } from "./grid-editor.ts";
import { taskChoiceView } from "./task-choice.ts";
import { problemEditor } from "./topic-editors.ts";

/** A longer text is read only once the typing pauses. */
const readAtOnce = 20_000;

/** It names no line. The engine names a field as an exercise file does, and the student has written no file. */
function startFaultOf(error: unknown): Fault {
  const isOfM = error instanceof InputError && error.field === "bigM";
  return { ...faultOf(error), line: null, ...(isOfM && { message: say("problem.bad-m") }) };
}

/** The student's own problem: typed, dropped or entered in a grid, and shown back as it was understood. */
export class ProblemScreen extends EditorScreen<EnteredProblem, Reading> {
  readonly title = say("problem.title");
  readonly #app: App;
  #pending: ReturnType<typeof setTimeout> | undefined;

  constructor(app: App) {
    super(editorHost(app, problemEditor), () => savedProblem(app));
    this.#app = app;
  }

  render(): TemplateResult {
    const { entry, grid, task } = this.entered;
    const fault = this.fault && (entry === "grid" ? faultInGrid(grid, this.fault) : this.fault);
    const examples = { free: html`<code>free x</code>`, nonPositive: html`<code>x &lt;= 0</code>` };
    const sections = html`
      <section>
        <h2>${this.title}</h2>
        ${this.tabsView(["text", "grid"], (tab) => this.change({ entry: tab }))}
        ${entry === "text" ? this.textView(sayInPieces("problem.text-help", examples)) : gridEditor(grid, this.fault, this.gridEdits)}
        <h3>${editorWords.understood}</h3><div id="understood" role="status">${fault && faultView(fault)}</div>${this.#readingView()}
      </section>
      <section>
        <h2>${say("problem.what-to-do")}</h2>
        ${taskChoiceView(this.#app, this.entered, (changes) => this.change(changes))}
        <div class="actions">
          ${button(task === defaultTask ? say("problem.start-pivoting") : editorWords.start, () => this.#start(task), { primary: true })}
          ${button(editorWords.solve, () => this.#start("solve"))}
        </div>
        <div role="status">${this.startFault && faultView(this.startFault)}</div>
        ${this.#earlierView()}
      </section>`;
    return this.host.panelView(sections, this.openFile);
  }

  protected understand(): Reading {
    return this.host.engine.read(problemOf(this.entered));
  }

  /** The old file's name, direction and basis do not apply to a different problem. */
  protected newText(text: string, fileName = ""): Partial<EnteredProblem> {
    return { entry: "text", text, fileName, direction: undefined, basis: "" };
  }

  protected pasted(text: string, at: Cell): Partial<EnteredProblem> | null {
    const grid = pastedGrid(this.host.engine, this.entered.grid, text, at);
    return grid && { grid };
  }

  protected override readChange(): void {
    clearTimeout(this.#pending);
    if (this.entered.text.length <= readAtOnce) this.read();
    else this.#pending = setTimeout(() => this.read(), 400);
    this.host.redraw();
  }

  #earlierView(): TemplateResult | typeof nothing {
    const problems = earlierProblems(this.#app.store);
    if (problems.length === 0) return nothing;
    const item = (entered: EnteredProblem): TemplateResult => {
      const words = problemOf(entered)
        .problem.trim()
        .replace(/\s*\n\s*/g, "; ")
        .slice(0, 80);
      return html`<li>${button(words, () => this.replace(withDefaults(entered), say("problem.earlier-is-back")))}</li>`;
    };
    return html`<details class="earlier"><summary>${say("problem.earlier")}</summary><ul>${problems.map(item)}</ul></details>`;
  }

  #readingView(): TemplateResult | typeof nothing {
    if (!this.understood) return nothing;
    const { problem } = this.understood;
    const switchable =
      (this.entered.direction && problem.format === "tableau") ||
      problem.notes.some(({ code }) => code === "direction-assumed");
    const directions = { max: say("problem.read-as.max"), min: say("problem.read-as.min") };
    return html`${guard([problem], () => problemView(problem))}${
      switchable && this.entered.entry === "text"
        ? choice(say("problem.read-as"), directions, problem.direction, (direction) => this.change({ direction }))
        : nothing
    }`;
  }

  /** `how` is a task, or "solve". */
  #start(how: string): void {
    this.read();
    try {
      // Opening finds what reading does not: a method or a task that does not fit the problem.
      if (how !== "solve" && this.understood && (!kindOf({ task: how })?.solvedIfLarge || fitsByHand(this.understood)))
        this.#app.engine.open(exerciseOf(this.entered)).close();
    } catch (error) {
      this.startFault = startFaultOf(error);
      return;
    }
    const box = document.querySelector("textarea");
    if (!this.fault) {
      keepProblem(this.#app.store, this.entered);
      location.hash = `#/problem/${how}`;
    } else if (box && this.fault.line) goToFault(box, this.fault);
    else document.getElementById("understood")?.scrollIntoView({ block: "nearest" });
  }
}
