/** The view of the explorer "report". */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Sheet } from "../../../wasm/index.ts";
import { blocksView } from "../../ui/blocks.ts";
import { button } from "../../ui/controls.ts";
import { asideView, statementView, titleView } from "../../ui/frame.ts";
import { sentence } from "../../ui/notation.ts";
import type { Player, TaskView } from "../../ui/player.ts";
import { say } from "./messages.ts";
import { QuestionPanel } from "./question-panel.ts";
import { Slider } from "./slider.ts";
import type { ReportSetup } from "./types.ts";

export type ReportPlayer = Player<ReportSetup, Sheet>;

/** Saved work names the open part by these keys. */
const partLabels = {
  Report: say("report.report"),
  Sliders: say("report.sliders"),
  "Ask a question": say("report.ask"),
};
type Part = keyof typeof partLabels;
const parts = Object.keys(partLabels) as Part[];

/** With more variables and constraints than this, the tableau takes the whole width. */
const mostBesideProblem = 9;

export class ReportView implements TaskView {
  readonly #player: ReportPlayer;
  readonly #questions: QuestionPanel;
  #slider: Slider | null = null;
  #part: Part;
  #session: ReportPlayer["session"];

  constructor(player: ReportPlayer) {
    this.#player = player;
    this.#questions = new QuestionPanel(player);
    const last = parts.find((part) => part === player.drafts.get("part") && player.session.setup.optimal);
    this.#part = last ?? (this.#questions.hasAnswer ? "Ask a question" : "Report");
    if (this.#part === "Sliders") this.#slider = new Slider(player);
    this.#session = player.session;
  }

  /** Only a change of look, which opens a new session, alters what is shown. */
  moved(): void {
    if (this.#session === this.#player.session) return;
    this.#session = this.#player.session;
    this.#slider?.refresh();
    this.#questions.refresh();
  }

  drawn(root: ParentNode): void {
    this.#questions.drawn(root);
  }

  render(): TemplateResult {
    const { setup, state, exercise } = this.#player.session;
    const { variables, constraints, title } = setup.problem;
    const open = (part: Part) => (): void => {
      this.#part = part;
      this.#player.drafts.set("part", part);
      if (part === "Sliders") this.#slider ??= new Slider(this.#player);
      this.#player.redraw();
    };
    const slider = this.#part === "Sliders" ? this.#slider : null;
    const questions = this.#part === "Ask a question" ? this.#questions : null;
    const isWide = variables.length > 2 && variables.length + constraints.length > mostBesideProblem;
    return html`<div class=${isWide ? "task sheet report wide" : "task sheet report"}>
      <div class="play">
        ${titleView(exercise.title ?? title, sentence(state.subtitle))}${statementView(exercise)}
        ${setup.optimal ? html`<div class="actions">${parts.map((part) => button(partLabels[part], open(part), { pressed: part === this.#part }))}</div>` : nothing}
        ${(slider ?? questions)?.render() ?? html`${guard([state], () => blocksView([...state.given, ...state.results]))}`}
      </div>
      ${asideView([slider?.picture(), guard([state], () => blocksView(state.beside))])}
    </div>${questions?.furtherPivots()}`;
  }
}
