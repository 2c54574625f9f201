/** The controls under the table, for each way of answering. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { button } from "../../ui/controls.ts";
import { number, withTrueMinus } from "../../ui/notation.ts";
import { box } from "./box.ts";
import { answerOf, type Draft, fieldsOf, type Mode, offersAssignment, signAt } from "./entered-answer.ts";
import type { PlayedTable, TransportTable } from "./types.ts";

export interface Form {
  table: TransportTable;
  hungarian: boolean;
  state: PlayedTable;
  draft: Draft;
  send(answer: object): void;
  /** Changes the draft, and redraws. */
  edit(changes: Partial<Draft>): void;
}

/** What is asked in place of the step's own question. */
export const otherQuestions: Partial<Record<Mode, string>> = {
  zero: "Choose the cell for the basic 0.",
  penalties: "Work out the penalty of each open row and column. The basic 0 comes later.",
  plan: "Write the whole starting plan. Only basic cells hold a number, so write each basic 0, as 0 or ε.",
  assign: "Mark one cell in each row and column.",
  report: "Write any optimal plan, without the dummy, and report the result.",
};

function amountBox({ draft }: Form, label: string): TemplateResult {
  return html`<label>${label} ${box(label, draft, "amount")}</label>`;
}

/** The second half of a double click would answer the next question. */
function choiceButton({ send }: Form, label: string, answer: object): TemplateResult {
  return html`<button type="button" @click=${({ detail }: MouseEvent) => detail > 1 || send(answer)}>${label}</button>`;
}

function toggle({ draft, edit }: Form, label: string, changes: Partial<Draft>): TemplateResult {
  const [field, value] = Object.entries(changes)[0] ?? [];
  const pressed = draft[field as keyof Draft] === value;
  return button(label, () => pressed || edit(changes), { pressed });
}

function modeSwitch({ draft, state, edit }: Form, label: string, mode: Mode): TemplateResult {
  const pressed = draft.mode === mode;
  // Marks that stayed would still be sent as the assignment.
  return button(label, () => edit(pressed ? { mode: state.step, cells: [] } : { mode }), { pressed });
}

function balanceFields(form: Form): TemplateResult {
  const { table, draft } = form;
  const namesOf = (dummy: string): [along: string[], across: string[]] =>
    dummy === "row" ? [table.sources, table.destinations] : [table.destinations, table.sources];
  const side = (label: string, dummy: string): TemplateResult => {
    const [along, across] = namesOf(dummy);
    return toggle(form, label, { dummy, at: along.length + 1, costs: across.map(() => "") });
  };
  const [along, across] = namesOf(draft.dummy);
  const placed = ({ target }: Event): void => form.edit({ at: Number((target as HTMLSelectElement).value) });
  const places = [...along.map((name) => `before ${name}`), "last"];
  const amount = table.assignment ? "How many" : draft.dummy === "row" ? "Its supply" : "Its demand";
  const details = html`<span class="break"></span>${amountBox(form, amount)}
    <span>Its costs ${across.map((name, at) => box(`Dummy's cost for ${name}`, draft.costs, at))}</span>
    <label>Place it <select @change=${placed}>${places.map(
      (place, at) => html`<option value=${at + 1} .selected=${live(at + 1 === draft.at)}>${place}</option>`,
    )}</select></label>`;
  return html`${choiceButton(form, "No dummy", { dummy: "none" })}${side("Dummy row", "row")}${side("Dummy column", "column")}
    ${draft.dummy === "row" || draft.dummy === "column" ? details : nothing}`;
}

function loopFields({ draft, edit }: Form): TemplateResult {
  const signs = draft.cells.map((_, corner) => signAt(draft.signs, corner));
  const flip = (corner: number) => (): void =>
    edit({ signs: signs.map((sign, at) => (at !== corner ? sign : sign === "+" ? "-" : "+")) });
  return html`${draft.cells.map(
    (cell, corner) =>
      html`<button type="button" class="corner" title="Change the sign" @click=${flip(corner)}>${withTrueMinus(
        signs[corner] ?? "",
      )} (${cell.join(", ")})</button>`,
  )}`;
}

function conclusionFields(form: Form): TemplateResult {
  const total = form.table.direction === "max" ? "Total profit" : "Total cost";
  const details = html`${amountBox(form, total)}${toggle(form, "The only optimal plan", { unique: true })}${toggle(
    form,
    "There are others",
    { unique: false },
  )}`;
  return html`${toggle(form, "Optimal", { status: "optimal" })}${choiceButton(form, "Infeasible", { status: "infeasible" })}
    ${form.draft.status === "optimal" ? html`<span class="break"></span>${details}` : nothing}`;
}

function fieldsView(form: Form): unknown {
  const { board } = form.state;
  switch (form.draft.mode) {
    case "maximise":
      return html`${choiceButton(form, "Keep them", { way: "keep" })}${choiceButton(form, "Negate them", { way: "negate" })}
        ${choiceButton(form, "Take reciprocals", { way: "invert" })}${choiceButton(form, "Subtract from the largest", { way: "subtract" })}`;
    case "balance":
      return balanceFields(form);
    case "forbid":
      return amountBox(form, "Their cost");
    case "penalties":
      return board.waiting
        ? html`<small>A line with nothing left has a penalty only if you keep it open. Otherwise leave its box empty.</small>
          <span class="break"></span>`
        : nothing;
    case "amount":
    case "shift":
    case "adjust":
      return amountBox(form, "Amount");
    case "enter":
      return html`${choiceButton(form, "Stop here", { stop: true })}${
        form.table.cost.flat().includes(null) ? choiceButton(form, "Infeasible", { status: "infeasible" }) : nothing
      }`;
    case "loop":
      return loopFields(form);
    case "leave":
    case "flows":
      return html`<span>The shift is <span class="number">${number(board.shift ?? "")}</span>.</span>`;
    case "conclude":
    case "report":
      return conclusionFields(form);
    default:
      return nothing;
  }
}

export function formView(form: Form): TemplateResult {
  const { draft, state } = form;
  const { waiting } = state.board;
  const undecided = (draft.mode === "balance" && !draft.dummy) || (state.step === "conclude" && !draft.status);
  const check =
    fieldsOf[draft.mode] && !undecided ? button("Check", () => form.send(answerOf(draft)), { primary: true }) : nothing;
  return html`<div class="actions reply" role="group" aria-labelledby="asked">${fieldsView(form)}${check}
    ${state.step === "cell" || (state.step === "penalties" && waiting) ? modeSwitch(form, "Place a basic 0", "zero") : nothing}
    ${waiting?.offersPenalties ? modeSwitch(form, "Penalties first", "penalties") : nothing}
    ${state.board.left.rows.length > 0 ? modeSwitch(form, "Write the whole plan", "plan") : nothing}
    ${draft.status && !form.hungarian ? modeSwitch(form, "Write out a plan", "report") : nothing}
    ${offersAssignment(state.step) ? modeSwitch(form, "Assign", "assign") : nothing}</div>`;
}
