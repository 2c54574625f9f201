/** What a click on the tableau means just now: a pivot, one half of one, or the line that shows an ending. */

import { html, type TemplateResult } from "lit";
import type { Cell, Declaration, Mark } from "../../../wasm/index.ts";
import { button } from "../../ui/controls.ts";
import type { Player } from "../../ui/player.ts";
import { say } from "./messages.ts";
import type { PivotOptions } from "./pivot-options.ts";

type LineKind = "row" | "column";

const declarations: Record<Declaration, { label: string; pointer?: LineKind }> = {
  optimal: { label: say("declare.optimal") },
  unbounded: { label: say("declare.unbounded"), pointer: "column" },
  infeasible: { label: say("declare.infeasible"), pointer: "row" },
  feasible: { label: say("declare.feasible") },
  redundant: { label: say("declare.redundant"), pointer: "row" },
};

/** By what is to be chosen. */
const requests = {
  pivot: { usual: say("prompt.pivot"), inPhase1: say("prompt.pivot.phase-1") },
  row: { usual: say("prompt.row"), inPhase1: say("prompt.row.phase-1") },
  column: { usual: say("prompt.column"), inPhase1: say("prompt.column.phase-1") },
};

/** One tableau's share of a player. */
export type PromptPlayer = Pick<Player, "play" | "redraw"> & {
  readonly session: Pick<Player["session"], "state" | "feedback" | "progress">;
};
type PromptOptions = Pick<PivotOptions, "twoSteps" | "arithmetic">;

export class Prompt {
  readonly #player: PromptPlayer;
  readonly #options: PromptOptions;
  /** What the student has declared and must now point out. */
  #declaring: Declaration | null = null;
  /** The accepted first half of a pivot, and the position in which it was chosen. */
  #half: { line: number; steps: number } | null = null;

  constructor(player: PromptPlayer, options: PromptOptions) {
    this.#player = player;
    this.#options = options;
    this.moved();
  }

  moved(): void {
    const { feedback, progress } = this.#player.session;
    const line = feedback?.enter ?? feedback?.leave;
    this.#declaring = null;
    if (line !== undefined) this.#half = { line, steps: progress.steps };
    else if (this.#half?.steps !== progress.steps) this.#half = null;
  }

  /** False if there was nothing to take back. */
  cancel(): boolean {
    if (!this.#declaring && !this.#half) return false;
    if (!this.#declaring) this.#half = null;
    this.#declaring = null;
    this.#player.redraw();
    return true;
  }

  get pointingAt(): LineKind | null {
    const { rowFirst, question, answer } = this.#player.session.state;
    if (this.#declaring) return declarations[this.#declaring].pointer ?? null;
    if (!this.#options.twoSteps || question || answer) return null;
    return rowFirst === (this.#half === null) ? "row" : "column";
  }

  /** The line of the first half, for as long as it stands. */
  get marks(): Mark[] {
    const { rowFirst, view } = this.#player.session.state;
    if (!this.#half || !this.#options.twoSteps) return [];
    const { line } = this.#half;
    const cells = rowFirst
      ? view.columns.map((column): Cell => [line, column])
      : view.rows.map(({ index }): Cell => [index, line]);
    return cells.map((cell) => ({ cell, role: "evidence" }));
  }

  choose([row, column]: Cell): void {
    const player = this.#player;
    const { rowFirst, answer } = player.session.state;
    const { twoSteps, arithmetic } = this.#options;
    const declare = this.#declaring;
    const half = twoSteps ? this.#half?.line : undefined;
    if (answer) return;
    if (declare) player.play(declare === "unbounded" ? { declare, column } : { declare, row });
    else if (twoSteps && half === undefined) player.play(rowFirst ? { leave: row } : { enter: column });
    else player.play({ pivot: rowFirst ? [half ?? row, column] : [row, half ?? column], arithmetic });
  }

  #asked(): string {
    const { stage, phase, answer } = this.#player.session.state;
    if (answer) return say("prompt.finished");
    const line = this.pointingAt;
    if (this.#declaring) return say(line === "row" ? "prompt.point-at-row" : "prompt.point-at-column");
    if (this.#half && line) return say(line === "row" ? "prompt.now-row" : "prompt.now-column");
    if (stage === "drive-out") return say("prompt.drive-out");
    return requests[line ?? "pivot"][phase === 1 ? "inPhase1" : "usual"];
  }

  /** `focusGrid` is called when the student is to point at a line. */
  render(focusGrid: () => void): TemplateResult {
    const { state } = this.#player.session;
    const disabled = state.answer !== null;
    const buttons = state.declarations.map((declare) => {
      const { label, pointer } = declarations[declare];
      if (!pointer) return button(label, () => this.#player.play({ declare }), { disabled });
      const toggle = (): void => {
        this.#declaring = this.#declaring === declare ? null : declare;
        this.#player.redraw();
        if (this.#declaring) focusGrid();
      };
      return button(label, toggle, { disabled, pressed: this.#declaring === declare });
    });
    if (this.#half && this.#options.twoSteps)
      buttons.push(button(say("prompt.choose-again"), () => this.cancel() && focusGrid()));
    return html`<div class="prompt" ?inert=${"question" in state}><span aria-live="polite">${this.#asked()}</span><span class="buttons">${buttons}</span></div>`;
  }
}
