/** The view of the task "pivot". It draws what the engine gives and sends back moves. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Cell, Preview, Session } from "../../../wasm/index.ts";
import type { Player, TaskView } from "../../element/player.ts";
import { proofView, summaryView } from "../../views/answer.ts";
import { button, disclosure } from "../../views/controls.ts";
import { cycleView } from "../../views/feedback.ts";
import { responseView, statementView, titleView } from "../../views/frame.ts";
import { cellAfterKey, makeTabStop, parseCell } from "../../views/grid-keys.ts";
import { matrixView } from "../../views/matrix.ts";
import { counted, sentence } from "../../views/notation.ts";
import { PictureView } from "../../views/picture.ts";
import { problemView } from "../../views/problem.ts";
import { tableauView } from "../../views/tableau.ts";
import { ruleWords, stageWords } from "../../views/words.ts";
import { History } from "./history.ts";
import { showPointing } from "./pointing.ts";
import { rulesView } from "./rules.ts";
import { workingView } from "./working.ts";

/** With more columns than this in the tableau and Q together, they take the whole width. */
const mostBesideProblem = 11;
const pointerOf = { unbounded: "column", infeasible: "row" } as const;

export class PivotView implements TaskView {
  readonly #player: Player;
  readonly #session: Session;
  readonly #history: History;
  readonly #picture: PictureView;
  #root: ParentNode | null = null;
  #tabStop: Cell;
  #pointedAt: Cell | null = null;
  /** The ending that the student has named and must now point out. */
  #declaring: keyof typeof pointerOf | null = null;
  #preview: Preview | null = null;
  readonly #openParts = new Set<string>();

  constructor(player: Player) {
    this.#player = player;
    this.#session = player.session;
    this.#history = new History(player.session);
    this.#picture = new PictureView(player.session.setup.problem, player.redraw);
    this.#tabStop = [Math.min(1, this.#lastCell[0]), Math.min(1, this.#lastCell[1])];
  }

  moved(): void {
    this.#declaring = null;
    this.#preview = null;
    this.#history.forgetUndone();
    this.#picture.moved();
  }

  drawn(root: ParentNode): void {
    this.#root = root;
    this.#gridCell(this.#tabStop);
    this.#pointAt(this.#pointedAt);
  }

  render(): TemplateResult {
    const { setup, state, exercise } = this.#session;
    const { startBasis } = setup;
    const title = exercise.title ?? setup.problem.title;
    const count = state.answer ? `finished in ${counted(state.pivots, "pivot")}` : `pivot ${state.pivots + 1}`;
    const rule = state.stage === "free" || state.stage === "phase-0" ? "" : ` · ${ruleWords[state.rule]}`;
    return html`<div class=${!state.picture && setup.names.length + startBasis.length > mostBesideProblem ? "task wide" : "task"} @pointerover=${this.#onPoint} @pointerleave=${this.#onPoint}
      @focusin=${this.#onPoint} @keydown=${this.#onKey}>
      <div class="play">
        ${titleView(title, `${stageWords[state.stage]}${rule} · ${count}`)}
        ${this.#prompt()}
        <div class="board">
          <div class="in-play" @click=${this.#onClick} @scroll=${this.#onScroll}>${this.#tableau()}</div>
          ${this.#response()}
          <div class="q"><div class="caption"><var>Q</var></div>${guard([state], () =>
            matrixView(state.q, {
              label: "Pivot matrix Q",
              part: "q",
              tinted: (column) => Boolean(startBasis[column - 1]),
            }),
          )}</div>
        </div>
      </div>
      <aside aria-label="About the problem">${guard([setup], () => this.#about())}
        ${state.picture ? this.#picture.render(state.picture) : nothing}${guard([setup], () => this.#legend())}</aside>
      <div class="more">${this.#more()}</div>
    </div>`;
  }

  get #lastCell(): Cell {
    return [this.#session.setup.start.length - 1, this.#session.setup.names.length];
  }

  #prompt(): TemplateResult {
    const disabled = this.#session.state.answer !== null;
    const declaring = this.#declaring;
    const asked = declaring
      ? `Point at the ${pointerOf[declaring]} that shows it:`
      : "Choose a pivot, or say how it ends:";
    const start = (ending: keyof typeof pointerOf) => (): void => {
      this.#declaring = declaring === ending ? null : ending;
      this.#player.redraw();
      if (this.#declaring) this.#gridCell(this.#tabStop)?.focus();
    };
    return html`<div class="prompt"><span aria-live="polite">${disabled ? "This run is finished." : asked}</span><span class="buttons">
      ${button("Optimal", () => this.#player.play({ declare: "optimal" }), { disabled })}
      ${button("Unbounded", start("unbounded"), { disabled, pressed: declaring === "unbounded" })}
      ${button("Infeasible", start("infeasible"), { disabled, pressed: declaring === "infeasible" })}</span></div>`;
  }

  #tableau(): TemplateResult {
    const { setup, state, feedback } = this.#session;
    return tableauView({
      ...state,
      label: "Tableau. Move with the arrow keys, and choose with Enter.",
      names: setup.names,
      marks: feedback?.marks,
      ratios: feedback?.ratios,
      play: {
        startBasis: setup.startBasis,
        ratiosBelow: state.stage === "phase-1" || state.stage === "dual-simplex",
        pointingAt: this.#declaring && pointerOf[this.#declaring],
        finished: state.answer !== null,
      },
    });
  }

  #response(): TemplateResult {
    const { setup, state, feedback } = this.#session;
    const { answer } = state;
    const preview = this.#preview;
    const pivot = feedback?.canPreview ? feedback.pivot : undefined;
    const togglePreview = (): void => {
      this.#preview = preview || !pivot ? null : this.#session.preview({ pivot });
      this.#player.redraw();
    };
    return responseView(this.#player, {
      said: answer ? summaryView(answer) : nothing,
      shown: cycleView(state.cycle, setup.names),
      actions: pivot
        ? button("Show me what happens", togglePreview, { pressed: preview !== null, primary: true })
        : nothing,
      below: html`${preview ? this.#previewView(preview) : nothing}${answer ? proofView(answer) : nothing}`,
    });
  }

  #previewView({ pivot, tableau, basis, marks }: Preview): TemplateResult {
    const { names } = this.#session.setup;
    const label = "The tableau that your pivot would give";
    return html`<section class="preview" data-preview>
      <h3>${label} <small>It has not been made. What it would spoil is marked ✗.</small></h3>
      ${tableauView({ label, names, tableau, basis, marks: [{ cell: pivot, role: "better" }, ...marks] })}</section>`;
  }

  #about(): TemplateResult {
    const { setup, exercise } = this.#session;
    return html`${statementView(exercise)}
      ${problemView(setup.problem)}`;
  }

  #legend(): TemplateResult {
    const changes = this.#session.setup.standardForm.map((line) => html`<li>${sentence(line)}</li>`);
    return html`<details><summary>Reading the tableau</summary><ul>${changes}
        <li>Row 0 holds the costs, to be minimised. Column 0 holds the constants.</li>
        <li>Each row is headed by its basic variable, whose value is the row's constant.</li>
        <li><var>Q</var> is the identity with the same pivots done on it. The tableau's shaded columns are columns of <var>Q</var>.</li>
      </ul></details>`;
  }

  #more(): TemplateResult {
    const { setup, state, exercise } = this.#session;
    const { engine, redraw } = this.#player;
    const part = (key: string, summary: unknown, body: () => unknown): TemplateResult => {
      const setOpen = (open: boolean): void => {
        this.#openParts[open ? "add" : "delete"](key);
        redraw();
      };
      return disclosure(summary, this.#openParts.has(key), setOpen, body);
    };
    const working = (): unknown =>
      guard([state], () => workingView(setup, state, this.#history.pivot(state.pivots - 1)));
    // The rules' paths would give the pivots away, so they wait until the run is finished.
    const rules = (): unknown => guard([setup], () => rulesView(engine, exercise));
    return html`
      ${part("working", html`<var>Q</var> · start = current, and the last pivot's matrix`, working)}
      ${part("history", "Earlier tableaux, with their row operations", () => this.#history.view(redraw))}
      ${state.answer ? part("rules", "Compare the pivot rules on this problem", rules) : nothing}`;
  }

  #gridCell(cell: Cell): HTMLElement | null {
    this.#tabStop = cell;
    const grid = this.#root?.querySelector("[data-current]");
    return grid ? makeTabStop(grid, cell) : null;
  }

  #pointAt(cell: Cell | null): void {
    this.#pointedAt = cell;
    const { setup, state } = this.#session;
    if (!this.#root) return;
    showPointing(this.#root, state.q, setup.start, state.tableau, cell);
    if (state.picture) this.#picture.pointAt(this.#root, state.picture, cell);
  }

  #choose(cell: Cell): void {
    const [row, column] = cell;
    if (this.#declaring === "unbounded") this.#player.play({ declare: "unbounded", column });
    else if (this.#declaring === "infeasible") this.#player.play({ declare: "infeasible", row });
    else if (!this.#session.state.answer) this.#player.play({ pivot: cell });
  }

  readonly #onClick = (event: MouseEvent): void => {
    // The second half of a double click would be judged on the new tableau, and called wrong.
    if (event.detail > 1) return;
    const { cell, row, column } = (event.target as Element).closest<HTMLElement>(".cell")?.dataset ?? {};
    const entry = parseCell(cell);
    if (entry) this.#choose(entry);
    else if (this.#declaring === "unbounded" && column) this.#choose([0, Number(column)]);
    else if (this.#declaring === "infeasible" && row) this.#choose([Number(row), 0]);
  };

  /** The rows of Q keep level with the tableau's. */
  readonly #onScroll = {
    capture: true,
    handleEvent: ({ target }: Event): void => {
      this.#root?.querySelector('[data-part="q"]')?.scrollTo({ top: (target as Element).scrollTop });
    },
  };

  readonly #onPoint = (event: Event): void => {
    const { cell, entry } = (event.target as Element).closest<HTMLElement>(".cell")?.dataset ?? {};
    const pointed = parseCell(cell ?? entry);
    if (pointed && cell && event.type === "focusin") this.#gridCell(pointed);
    if (pointed?.join() !== this.#pointedAt?.join()) this.#pointAt(pointed);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key === "Escape" && this.#declaring) {
      this.#declaring = null;
      this.#player.redraw();
    }
    const cell = parseCell((event.target as HTMLElement).dataset.cell);
    if (!cell) return;
    const next = cellAfterKey(event, cell, this.#lastCell);
    if (next) this.#gridCell(next)?.focus();
    else if (event.key !== "Enter" && event.key !== " ") return;
    else if (!event.repeat) this.#choose(cell);
    event.preventDefault();
  };
}
