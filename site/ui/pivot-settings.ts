/** The student's choice of how the tableau looks, and of how much of each pivot they do. */

import { html, nothing, type TemplateResult } from "lit";
import type { Arithmetic } from "../../wasm/index.ts";
import { layoutWords } from "../core/option-words.ts";
import type { Look, Player } from "./player.ts";

type WorksOut = NonNullable<Look["worksOut"]>;

export const worksOutWords: Record<WorksOut, string> = {
  nothing: "nothing",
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

/** A control for each field that `look` has. The site's settings show them too. */
export function waysView(look: Look, change: (look: Look) => void): TemplateResult {
  const tick = (field: "decimals" | "mRow" | "twoSteps", label: string): unknown =>
    field in look ? box(label, look[field], (checked) => change({ [field]: checked })) : nothing;
  return html`<div class="ways">
    ${look.layout ? menu("Layout", layoutWords, look.layout, (layout) => change({ layout })) : nothing}
    ${tick("decimals", "Decimals")}${tick("mRow", "A row of its own for M")}${tick("twoSteps", "Pivot in two steps")}
    ${look.worksOut ? menu("After a pivot I work out", worksOutWords, look.worksOut, (worksOut) => change({ worksOut })) : nothing}
  </div>`;
}

export class Ways {
  readonly #player: Player;
  /** Where nothing says otherwise, the student goes on after a reload as their moves show that they were. */
  readonly #before: { twoSteps: boolean; arithmetic?: Arithmetic };

  constructor(player: Player) {
    this.#player = player;
    const { moves } = player.session;
    const at = moves.findLastIndex((move) => "pivot" in move);
    const last = moves[at];
    this.#before = {
      twoSteps: moves.slice(Math.max(0, at - 1)).some((move) => "enter" in move || "leave" in move),
      arithmetic: last && "pivot" in last ? last.arithmetic : undefined,
    };
  }

  get twoSteps(): boolean {
    const { exercise, state } = this.#player.session;
    return state.method !== "revised" && (exercise.twoSteps ?? this.#before.twoSteps);
  }

  get arithmetic(): Arithmetic | undefined {
    const { exercise, state } = this.#player.session;
    const { arithmetic, worksOut = this.#before.arithmetic } = exercise;
    return arithmetic || worksOut === "nothing" || state.method === "revised" ? undefined : worksOut;
  }

  render(): TemplateResult {
    const { exercise, state } = this.#player.session;
    const { layout } = state.view;
    const pivots = state.method !== "revised";
    const look: Look = {
      layout,
      decimals: exercise.decimals,
      ...(state.costM && layout !== "dictionary" && { mRow: exercise.mRow }),
      ...(pivots && { twoSteps: this.twoSteps }),
      ...(pivots && !exercise.arithmetic && { worksOut: this.arithmetic ?? "nothing" }),
    };
    return waysView(look, (changed) => this.#player.show(changed));
  }
}
