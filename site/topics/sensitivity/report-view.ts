/** The view of the explorer "report". */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Sheet } from "../../../wasm/index.ts";
import { blocksView } from "../../ui/blocks.ts";
import { button } from "../../ui/controls.ts";
import { statementView, titleView } from "../../ui/frame.ts";
import { sentence } from "../../ui/notation.ts";
import type { Player, TaskView } from "../../ui/player.ts";
import { Asking } from "./asking.ts";
import { Slider } from "./slider.ts";
import type { ReportSetup } from "./types.ts";

export type ReportPlayer = Player<ReportSetup, Sheet>;

const parts = ["Report", "Sliders", "Ask a question"] as const;
/** With more variables and constraints than this, the tableau takes the whole width. */
const mostBesideProblem = 9;

export class ReportView implements TaskView {
  readonly #player: ReportPlayer;
  readonly #asking: Asking;
  #slider: Slider | null = null;
  #part: (typeof parts)[number];
  #session: ReportPlayer["session"];

  constructor(player: ReportPlayer) {
    this.#player = player;
    this.#asking = new Asking(player);
    const last = parts.find((part) => part === player.drafts.get("part") && player.session.setup.optimal);
    this.#part = last ?? (this.#asking.hasAnswer ? "Ask a question" : "Report");
    if (this.#part === "Sliders") this.#slider = new Slider(player);
    this.#session = player.session;
  }

  /** Only a change of look, which opens a new session, alters what is shown. */
  moved(): void {
    if (this.#session === this.#player.session) return;
    this.#session = this.#player.session;
    this.#slider?.refresh();
    this.#asking.refresh();
  }

  drawn(root: ParentNode): void {
    this.#asking.drawn(root);
  }

  render(): TemplateResult {
    const { setup, state, exercise } = this.#player.session;
    const { variables, constraints, title } = setup.problem;
    const open = (part: (typeof parts)[number]) => (): void => {
      this.#part = part;
      this.#player.drafts.set("part", part);
      if (part === "Sliders") this.#slider ??= new Slider(this.#player);
      this.#player.redraw();
    };
    const slider = this.#part === "Sliders" ? this.#slider : null;
    const asking = this.#part === "Ask a question" ? this.#asking : null;
    const isWide = variables.length > 2 && variables.length + constraints.length > mostBesideProblem;
    return html`<div class=${isWide ? "task sheet report wide" : "task sheet report"}>
      <div class="play">
        ${titleView(exercise.title ?? title, sentence(state.subtitle))}${statementView(exercise)}
        ${setup.optimal ? html`<div class="actions">${parts.map((part) => button(part, open(part), { pressed: part === this.#part }))}</div>` : nothing}
        ${(slider ?? asking)?.render() ?? html`${guard([state], () => blocksView([...state.given, ...state.results]))}`}
      </div>
      <aside aria-label="About the problem">${slider?.picture()}${guard([state], () => blocksView(state.beside))}</aside>
    </div>${asking?.goingOn()}`;
  }
}
