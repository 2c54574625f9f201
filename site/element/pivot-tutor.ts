import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyValues,
  type TemplateResult,
  unsafeCSS,
} from "lit";
import { keyed } from "lit/directives/keyed.js";
import { describeFault, type Exercise, type Fault, faultOf, loadEngine, type Move } from "../../wasm/index.ts";
import base from "../styles/base.css";
import markdown from "../styles/markdown.css";
import notation from "../styles/notation.css";
import picture from "../styles/picture.css";
import sheet from "../styles/sheet.css";
import tableau from "../styles/tableau.css";
import task from "../styles/task.css";
import { taskKinds, taskStyles } from "../tasks/index.ts";
import { SheetView } from "../views/sheet.ts";
import { fitsByHand, SolveView } from "../views/solve-view.ts";
import { Player } from "./player.ts";

/** The element's text without the blank lines and the indent that the HTML around it adds. */
function ownText(element: Element): string {
  const lines = (element.textContent ?? "")
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/[^ ]/)) : least), Infinity);
  return lines.map((line) => line.slice(indent)).join("\n");
}

function parsed(document: Document): Promise<unknown> {
  if (document.readyState !== "loading") return Promise.resolve();
  return new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
}

export interface LoadOptions {
  /** Earlier moves to replay. */
  moves?: readonly Move[];
  /** Give the answer and its proof instead of asking for pivots. */
  solve?: boolean;
}

/** <pivot-tutor method="…" rule="…">a problem or a tableau</pivot-tutor> */
export class PivotTutor extends LitElement {
  static override properties = {
    method: { reflect: true },
    rule: { reflect: true },
    layout: { reflect: true },
    decimals: { type: Boolean, reflect: true },
    mRow: { type: Boolean, reflect: true, attribute: "m-row" },
  };
  static override styles: CSSResultGroup = [base, notation, picture, tableau, task, sheet, markdown, ...taskStyles].map(
    (text) => unsafeCSS(text),
  );

  declare method: string | null;
  declare rule: string | null;
  declare layout: string | null;
  /** Undefined leaves these two to the exercise. */
  declare decimals: boolean | undefined;
  declare mRow: boolean | undefined;

  #shown: Player<unknown, unknown> | SolveView | null = null;
  #fault: { fault: Fault; text: string } | null = null;
  /** From load(). Without it the element's text is the problem. */
  #given: Exercise | null = null;
  #opened = "";

  constructor() {
    super();
    this.addEventListener("pivot-tutor:view", ({ detail }) => Object.assign(this, detail));
    new MutationObserver(() => {
      this.#given = null;
      void this.#follow();
    }).observe(this, { childList: true, characterData: true, subtree: true });
  }

  /** Shows an exercise in place of the text. Rejects if it cannot be opened, and what was shown stays. */
  async load(exercise: Exercise, options: LoadOptions = {}): Promise<void> {
    const before = this.#given;
    this.#given = exercise;
    try {
      await this.#open(this.#withAttributes(exercise), options);
    } catch (error) {
      if (this.#given === exercise) this.#given = before;
      throw error;
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The session itself stays, so that an element that is moved keeps its work.
    queueMicrotask(() => this.isConnected || this.#shown?.stop());
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.size > 0 || this.#opened === "") void this.#follow();
    if (this.#shown instanceof Player) this.#shown.view.drawn(this.renderRoot);
  }

  protected override render(): TemplateResult {
    const view = this.#shown instanceof Player ? this.#shown.view : this.#shown;
    return html`<div class="theme card">${this.#faultView()}${view ? keyed(view, view.render()) : nothing}</div>`;
  }

  #faultView(): TemplateResult | typeof nothing {
    if (!this.#fault) return nothing;
    const { fault, text } = this.#fault;
    const line = text.split("\n")[(fault.line ?? 0) - 1];
    return html`<div class="fault" role="alert" data-error=${fault.code}>
      <p>${describeFault(fault)}</p>${line ? html`<pre>${line.slice(0, 400)}</pre>` : nothing}</div>`;
  }

  /** The engine checks the attributes' values. */
  #withAttributes(exercise: Exercise): Exercise {
    return {
      ...exercise,
      method: this.method || exercise.method,
      rule: this.rule || exercise.rule,
      layout: this.layout || exercise.layout,
      decimals: this.decimals ?? exercise.decimals,
      mRow: this.mRow ?? exercise.mRow,
    } as Exercise;
  }

  /** Opens what the text and the attributes now say, unless it is open already. */
  async #follow(): Promise<void> {
    // A script in the head defines the element before the parser has reached its text.
    await parsed(this.ownerDocument);
    const exercise = this.#withAttributes(this.#given ?? { problem: ownText(this) });
    if (JSON.stringify(exercise) === this.#opened || (exercise.problem === "" && !this.#shown && !this.hasChildNodes()))
      return;
    await this.#open(exercise, {}, true).catch((error: unknown) => {
      this.#fault = { fault: faultOf(error), text: exercise.problem };
      this.requestUpdate();
    });
  }

  async #open(exercise: Exercise, { moves, solve }: LoadOptions, follows = false): Promise<void> {
    this.#opened = JSON.stringify(exercise);
    const engine = await loadEngine();
    const redraw = (): void => this.requestUpdate();
    const before = this.#shown;
    const terms = ({ layout, decimals, mRow, ...rest }: Exercise): string => JSON.stringify(rest);
    if (follows && before instanceof Player && terms(before.session.exercise) === terms(exercise)) {
      before.reopen(exercise);
    } else {
      const task = exercise.task ?? "pivot";
      const reading = task === "pivot" ? engine.read(exercise) : null;
      this.#shown =
        reading && (solve || !fitsByHand(reading))
          ? new SolveView(engine, exercise, reading, redraw)
          : new Player(
              engine,
              engine.open<never, never>(exercise, moves),
              taskKinds.get(task)?.View ?? SheetView,
              this,
              redraw,
            );
      before?.stop();
      if (before instanceof Player) before.session.close();
    }
    this.#fault = null;
    redraw();
  }
}

if (!customElements.get("pivot-tutor")) customElements.define("pivot-tutor", PivotTutor);

declare global {
  interface HTMLElementTagNameMap {
    "pivot-tutor": PivotTutor;
  }
}
