/** The student's choice of how the tableau looks, and of how much of each pivot they do. */

import { html, nothing, type TemplateResult } from "lit";
import type { Arithmetic } from "../../../wasm/index.ts";
import type { Player } from "../../element/player.ts";
import { layoutWords } from "../../views/words.ts";

const arithmeticWords: Record<Arithmetic | "", string> = {
  "": "nothing",
  tableau: "the next tableau",
  operations: "the row operations",
  q: "the new Q",
};

function menu<Value extends string>(
  label: string,
  words: Record<Value, string>,
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const changed = ({ target }: Event): void => choose((target as HTMLSelectElement).value as Value);
  return html`<label><span>${label}</span><select @change=${changed}>${Object.entries(words).map(
    ([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`,
  )}</select></label>`;
}

function box(label: string, checked: boolean | undefined, change: (checked: boolean) => void): TemplateResult {
  return html`<label><input type="checkbox" .checked=${Boolean(checked)}
    @change=${({ target }: Event) => change((target as HTMLInputElement).checked)}>${label}</label>`;
}

export class Ways {
  readonly #player: Player;
  twoSteps: boolean;
  arithmetic: Arithmetic | undefined;

  constructor(player: Player) {
    this.#player = player;
    const { exercise, moves } = player.session;
    // After a reload, the student goes on as they were.
    const at = moves.findLastIndex((move) => "pivot" in move);
    const last = moves[at];
    this.arithmetic = last && "pivot" in last ? last.arithmetic : undefined;
    this.twoSteps =
      exercise.twoSteps ?? moves.slice(Math.max(0, at - 1)).some((move) => "enter" in move || "leave" in move);
  }

  render(): TemplateResult {
    const player = this.#player;
    const { exercise, state } = player.session;
    const { layout } = state.view;
    const pivots = state.method !== "revised";
    const setTwoSteps = (twoSteps: boolean): void => {
      this.twoSteps = twoSteps;
      player.redraw();
    };
    const setArithmetic = (kind: Arithmetic | ""): void => {
      this.arithmetic = kind || undefined;
    };
    return html`<div class="ways">
      ${menu("Layout", layoutWords, layout, (chosen) => player.show({ layout: chosen }))}
      ${box("Decimals", exercise.decimals, (decimals) => player.show({ decimals }))}
      ${state.costM && layout !== "dictionary" ? box("A row of its own for M", exercise.mRow, (mRow) => player.show({ mRow })) : nothing}
      ${pivots ? box("Pivot in two steps", this.twoSteps, setTwoSteps) : nothing}
      ${pivots && !exercise.arithmetic ? menu("After a pivot I work out", arithmeticWords, this.arithmetic ?? "", setArithmetic) : nothing}
    </div>`;
  }
}
