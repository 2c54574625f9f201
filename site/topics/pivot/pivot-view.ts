/** The view of the task "pivot". It draws what the engine gives and sends back moves. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Cell, Mark, Preview, Session } from "../../../wasm/index.ts";
import { methodWords, ruleWords, stageWords } from "../../core/option-words.ts";
import { proofView, summaryView } from "../../ui/answer.ts";
import { blocksView } from "../../ui/blocks.ts";
import { captionedQ } from "../../ui/board.ts";
import { button, disclosure } from "../../ui/controls.ts";
import { cycleView } from "../../ui/feedback.ts";
import { handOverView, responseView, statementView, titleView } from "../../ui/frame.ts";
import { counted } from "../../ui/notation.ts";
import { PictureView } from "../../ui/picture.ts";
import { Ways } from "../../ui/pivot-settings.ts";
import { cellOf, PlayableTableau } from "../../ui/playable-tableau.ts";
import type { Player, TaskView } from "../../ui/player.ts";
import { problemView } from "../../ui/problem.ts";
import { QuestionView } from "../../ui/question.ts";
import { tableauView } from "../../ui/tableau.ts";
import { History } from "./history.ts";
import { legendView } from "./legend.ts";
import { showPointing } from "./pointing.ts";
import { Prompt } from "./prompt.ts";
import { rulesView } from "./rules.ts";
import { type Product, workingView } from "./working.ts";

/** With more columns than this in the tableau and Q together, they take the whole width. */
const mostBesideProblem = 11;

const quantityWords = {
  values: "The basic solution",
  multipliers: "The multipliers",
  costs: "The reduced costs",
  column: "The entering column",
  step: "The step",
};

export class PivotView implements TaskView {
  readonly #player: Player;
  readonly #history: History;
  readonly #picture: PictureView;
  readonly #ways: Ways;
  readonly #prompt: Prompt;
  readonly #question: QuestionView;
  readonly #grid: PlayableTableau;
  #root: ParentNode | null = null;
  #pointedAt: Cell | null = null;
  #preview: Preview | null = null;
  readonly #openParts = new Set<string>();

  constructor(player: Player) {
    this.#player = player;
    this.#history = new History(player);
    this.#picture = new PictureView(player.session.setup.problem, player.redraw);
    this.#ways = new Ways(player);
    this.#prompt = new Prompt(player, this.#ways);
    this.#question = new QuestionView(player);
    this.#grid = new PlayableTableau((cell) => {
      this.#prompt.choose(cell);
      if (this.#session.state.chosen) this.#question.wantFocus();
    });
  }

  get #session(): Session {
    return this.#player.session;
  }

  moved(): void {
    this.#preview = null;
    this.#prompt.moved();
    this.#history.forgetUndone();
    this.#picture.moved();
  }

  drawn(root: ParentNode): void {
    this.#root = root;
    this.#grid.drawn();
    this.#question.drawn(root, '[data-current] [tabindex="0"], .actions button');
    this.#pointAt(this.#pointedAt);
  }

  /** Under the title, for a task that leads into pivoting. */
  protected introduction(): unknown {
    return nothing;
  }

  render(): TemplateResult {
    const { setup, state, exercise } = this.#session;
    const { view, question, insteadOfBoard } = state;
    const width =
      state.names.length + view.rows.length - 1 + (view.layout === "standard" ? 0 : 1) + (state.costM ? 6 : 0);
    const isWide = !insteadOfBoard && width > mostBesideProblem + (state.picture ? 2 : 0);
    const asked = question ? this.#question.render(question) : nothing;
    return html`<div class=${isWide ? "task wide" : "task"} @pointerover=${this.#onPoint} @pointerleave=${this.#onPoint}
      @focusin=${this.#onPoint} @keydown=${this.#onKey}>
      <div class="play">
        ${titleView(exercise.title ?? setup.problem.title, this.#subtitle())}${this.introduction()}
        ${insteadOfBoard ? nothing : this.#prompt.render(() => this.#grid.focus())}
        <div class="board" @scroll=${this.#onScroll}>
          ${insteadOfBoard ? blocksView(insteadOfBoard) : this.#tableau()}${asked}${this.#response()}
          ${insteadOfBoard ? nothing : guard([state], () => this.#q())}
        </div>
      </div>
      <aside aria-label="About the problem">${statementView(exercise)}${guard([setup.problem], () => problemView(setup.problem))}
        ${state.picture ? this.#picture.render(state.picture) : nothing}${insteadOfBoard ? nothing : guard([setup], () => legendView(setup, view.layout))}</aside>
      <div class="more">${this.#more()}</div>
    </div>`;
  }

  #subtitle(): string {
    const { method, stage, phase, rule, pivots, answer } = this.#session.state;
    const isPlain = ["standard", "simplex", "dual-simplex", "free"].includes(method);
    if (stage === "set-up") return `${methodWords[method]} · ${stageWords[stage]}`;
    const hasRule = stage === "simplex" || stage === "dual-simplex" || stage === "phase-1";
    const step = method === "revised" ? "iteration" : "pivot";
    return [
      isPlain ? stageWords[stage] : methodWords[method],
      stage === "drive-out" ? stageWords[stage] : phase && `Phase ${phase}`,
      hasRule && ruleWords[rule],
      answer ? `finished in ${counted(pivots, "pivot")}` : `${step} ${pivots + 1}`,
    ]
      .filter(Boolean)
      .join(" · ");
  }

  #tableau(): TemplateResult {
    const { state, feedback } = this.#session;
    const chosen: Mark[] = state.chosen ? [{ cell: state.chosen, role: "better" }] : [];
    return this.#grid.render(state, {
      label: "Tableau. Move with the arrow keys, and choose with Enter.",
      marks: [...this.#prompt.marks, ...(feedback?.marks ?? []), ...chosen],
      ratios: feedback?.ratios,
      redundant: state.redundant,
      play: {
        startBasis: state.stage === "set-up" ? [] : state.startBasis,
        ratiosBelow: state.stage === "phase-1" || state.stage === "dual-simplex",
        pointingAt: this.#prompt.pointingAt,
        finished: state.answer !== null || state.question !== undefined,
      },
    });
  }

  #q(): TemplateResult {
    const { state } = this.#session;
    const standsInTableau = (column: number): boolean =>
      state.stage !== "set-up" &&
      state.view.layout !== "dictionary" &&
      (state.startBasis[column - 1] ?? Infinity) <= state.names.length;
    return captionedQ(state, { label: "Pivot matrix Q", part: "q", tinted: standsInTableau });
  }

  #response(): TemplateResult {
    const { state, feedback } = this.#session;
    const { answer } = state;
    const preview = this.#preview;
    const pivot = feedback?.canPreview ? feedback.pivot : undefined;
    const togglePreview = (): void => {
      this.#preview = preview || !pivot ? null : this.#session.preview({ pivot });
      this.#player.redraw();
    };
    return responseView(this.#player, {
      said: answer ? summaryView(answer) : nothing,
      shown: cycleView(state.cycle, state.names),
      actions: pivot
        ? button("Show me what happens", togglePreview, { pressed: preview !== null, primary: true })
        : nothing,
      below: html`${preview ? previewView(preview) : nothing}${answer ? proofView(answer) : nothing}`,
    });
  }

  get #product(): Product {
    const { setup, state } = this.#session;
    return [state.view.q ?? state.q, state.start ?? setup.start, state.view.tableau ?? state.tableau];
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
    // The tableaux hold every number that the revised method asks for.
    if (state.insteadOfBoard) return html`${handOverView(this.#player, quantityWords)}`;
    const working = (): unknown =>
      guard([state], () => workingView(state, this.#product, this.#history.last(1)[0]?.working));
    // The rules' paths would give the pivots away, so they wait until the run is finished.
    const rules = (): unknown => guard([setup], () => rulesView(engine, exercise));
    return html`
      ${this.#player.asks ? part("ways", "Layout, decimals, and doing the arithmetic yourself", () => this.#ways.render()) : nothing}
      ${part("working", html`<var>Q</var> · start = current, and the last pivot's matrix`, working)}
      ${part("history", "Earlier tableaux, with their row operations", () => this.#history.view())}
      ${state.answer && (exercise.task ?? "pivot") === "pivot" ? part("rules", "Compare the pivot rules on this problem", rules) : nothing}`;
  }

  #pointAt(cell: Cell | null): void {
    this.#pointedAt = cell;
    const { state } = this.#session;
    if (!this.#root) return;
    showPointing(this.#root, state.view, this.#product, cell);
    if (state.picture) this.#picture.pointAt(this.#root, state.picture, cell);
  }

  /** The rows of Q keep level with the tableau's. */
  readonly #onScroll = {
    capture: true,
    handleEvent: ({ target }: Event): void => {
      const { scrollTop, role } = target as Element;
      if (role === "grid") this.#root?.querySelector('[data-part="q"]')?.scrollTo({ top: scrollTop });
    },
  };

  readonly #onPoint = (event: Event): void => {
    const pointed = cellOf(event);
    if (pointed?.join() !== this.#pointedAt?.join()) this.#pointAt(pointed);
  };

  readonly #onKey = ({ key }: KeyboardEvent): void => {
    if (key === "Escape") this.#prompt.cancel();
  };
}

function previewView(preview: Preview): TemplateResult {
  const label = "The tableau that your pivot would give";
  return html`<section class="preview" data-preview>
    <h3>${label} <small>It has not been made. What it would spoil is marked ✗.</small></h3>
    ${tableauView(preview, { label, marks: [{ cell: preview.pivot, role: "better" }, ...preview.marks] })}</section>`;
}
