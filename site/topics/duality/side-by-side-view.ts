/** The view of the task "primal-dual": two tableaux in play, each under its problem. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Cell, State } from "../../../wasm/index.ts";
import { stageWords } from "../../core/option-words.ts";
import { summaryView } from "../../ui/answer.ts";
import { cycleView } from "../../ui/feedback.ts";
import { responseView, statementView, titleView } from "../../ui/frame.ts";
import { counted, sentence } from "../../ui/notation.ts";
import { cellOf, PlayableTableau } from "../../ui/playable-tableau.ts";
import type { Player, TaskView } from "../../ui/player.ts";
import { problemView } from "../../ui/problem.ts";
import { Prompt } from "../pivot/prompt.ts";
import type { Side, SideBySideSetup, SideBySideState } from "./types.ts";

type TwinPlayer = Player<SideBySideSetup, SideBySideState>;

/** One of the two tableaux, with its own prompt. */
class Half {
  readonly side: Side;
  readonly prompt: Prompt;
  readonly grid: PlayableTableau;
  readonly #player: TwinPlayer;

  constructor(player: TwinPlayer, side: Side) {
    this.side = side;
    this.#player = player;
    const state = (): State => this.state;
    this.prompt = new Prompt(
      {
        play: (move) => player.play(Object.assign({ side }, move)),
        redraw: player.redraw,
        get session() {
          const { feedback, progress, state: both } = player.session;
          // The ending of either side ends the run of both.
          return { feedback, progress, state: { ...state(), answer: both.answer ?? both.dual.answer } };
        },
      },
      { twoSteps: false, arithmetic: undefined },
    );
    this.grid = new PlayableTableau((cell) => this.prompt.choose(cell));
  }

  get state(): State {
    const { state } = this.#player.session;
    return this.side === "dual" ? state.dual : state;
  }

  get title(): string {
    return this.side === "dual" ? "Dual" : "Primal";
  }

  render(): TemplateResult {
    const { state, side, title } = this;
    const { feedback, progress } = this.#player.session;
    const own = feedback?.side === side ? feedback : null;
    return html`<section data-side=${side} aria-label=${title}>
      <h3>The ${side} <small>${progress.finished ? nothing : `· stage: ${stageWords[state.stage]}`}</small></h3>
      ${this.prompt.render(() => this.grid.focus())}
      ${this.grid.render(state, {
        label: `Tableau of the ${side}. Move with the arrow keys, and choose with Enter.`,
        marks: own?.marks,
        ratios: own?.ratios,
        redundant: state.redundant,
        play: {
          ratiosBelow: true,
          pointingAt: this.prompt.pointingAt,
          finished: progress.finished,
          secondary: side === "dual",
        },
      })}${state.answer ? summaryView(state.answer) : nothing}</section>`;
  }
}

export class SideBySideView implements TaskView {
  readonly #player: TwinPlayer;
  readonly #halves: [Half, Half];

  constructor(player: TwinPlayer) {
    this.#player = player;
    this.#halves = [new Half(player, "primal"), new Half(player, "dual")];
  }

  moved(): void {
    for (const { prompt } of this.#halves) prompt.moved();
  }

  drawn(root: ParentNode): void {
    for (const { grid } of this.#halves) grid.drawn();
    root.querySelector("[data-mirror]")?.removeAttribute("data-mirror");
  }

  render(): TemplateResult {
    const { setup, state, exercise, progress, feedback } = this.#player.session;
    const step = progress.finished ? `finished in ${counted(state.pivots, "pivot")}` : `pivot ${state.pivots + 1}`;
    const { cycle, names } = feedback?.side === "dual" ? state.dual : state;
    return html`<div class="task sheet wide"><div class="play">
      ${titleView(exercise.title ?? setup.problem.title, `Primal and dual · ${step}`)}${statementView(exercise)}
      <div class="twins" @pointerover=${this.#onPoint} @pointerleave=${this.#onPoint} @focusin=${this.#onPoint}
        @keydown=${this.#onKey}>${this.#halves.map((half) => half.render())}</div>
      ${responseView(this.#player, { shown: cycleView(cycle, names) })}</div>
      <aside aria-label="About the problem">${guard(
        [setup],
        () =>
          html`<div class="twins">${[setup.problem, setup.dualProblem].map(
            (problem, at) => html`<div><h3>${this.#halves[at]?.title}</h3>${problemView(problem)}</div>`,
          )}</div><ul>${setup.legend.map((line) => html`<li>${sentence(line)}</li>`)}</ul>`,
      )}</aside></div>`;
  }

  /** Where the same number stands in the other tableau. Row 0 and column 0 change places too. */
  #mirrored([row, column]: Cell, inDual: boolean): Cell | null {
    const { setup, state } = this.#player.session;
    const [own, other] = inDual ? [state.dual, state] : [state, state.dual];
    const partner = (index: number): number => (inDual ? setup.partners.indexOf(index) : (setup.partners[index] ?? -1));
    const basic = row === 0 ? 0 : own.basis[row - 1];
    if (basic === null || basic === undefined || own.basis.includes(column)) return null;
    return [other.basis.indexOf(partner(column)) + 1, partner(basic)];
  }

  /** This is kept out of the template, so that pointing redraws nothing. */
  readonly #onPoint = (event: Event): void => {
    const both = event.currentTarget as Element;
    const cell = cellOf(event);
    const inDual = (event.target as Element).closest('[data-side="dual"]') !== null;
    const image = cell && this.#mirrored(cell, inDual);
    both.querySelector("[data-mirror]")?.removeAttribute("data-mirror");
    if (image) both.querySelector(`[data-${inDual ? "cell" : "other"}="${image}"]`)?.setAttribute("data-mirror", "");
  };

  readonly #onKey = ({ key }: KeyboardEvent): void => {
    if (key === "Escape") for (const { prompt } of this.#halves) prompt.cancel();
  };
}
