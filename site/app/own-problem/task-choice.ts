/** What the student will do with their own problem, and by which method. */

import { html, nothing, type TemplateResult } from "lit";
import { isUsed } from "../../core/exercise-file/index.ts";
import { methodWords, phase0Words } from "../../core/option-words.ts";
import type { TaskKind } from "../../core/tasks.ts";
import { choice, textField } from "../../ui/fields.ts";
import { type App, isPivoted } from "../app.ts";
import { ruleChoice } from "../settings-view.ts";
import { type Draft, ownTasks, usesM } from "./entered-problem.ts";

type Change = (changes: Partial<Draft>) => void;

const methodPurposes: Record<Draft["method"], string> = {
  standard: "For any problem: get a basis, get feasible, then improve.",
  simplex: "For a start that is feasible.",
  "dual-simplex": "For a start at which no variable would improve the objective.",
  "two-phase": "Artificial variables, driven to zero by a first objective.",
  "big-m": "Artificial variables, each at a cost of M.",
  "single-artificial": "One artificial variable lifts every negative row.",
  revised: "You work out each iteration from the inverse of the basis.",
  free: "Any entry but zero may be the pivot.",
};

const finishWords = { "two-phase": "two phases", "big-m": "Big-M" };
const freeWords = { split: "split each in two", shift: "shift all by one variable" };

function tasksView({ task }: Draft, change: Change): TemplateResult {
  const option = ([name, { label }]: [string, TaskKind]): TemplateResult => html`<label><input type="radio" name="task"
    value=${name} .checked=${name === task} @change=${() => change({ task: name })}>${label}</label>`;
  const group = (legend: string, explorers: boolean): TemplateResult =>
    html`<fieldset class="tasks" aria-describedby="purpose"><legend>${legend}</legend>${[...ownTasks]
      .filter(([, { explorer = false }]) => explorer === explorers)
      .map(option)}</fieldset>`;
  return html`${group("Work it yourself", false)}${group("Explore", true)}<p id="purpose" class="note">${ownTasks.get(task)?.purpose}</p>`;
}

function methodView(app: App, draft: Draft, change: Change): TemplateResult {
  const { method, finish, phase0, freeVariables, bigM, basis } = draft;
  return html`${choice("Method", methodWords, method, (chosen) => change({ method: chosen }))}
    <p class="help">${methodPurposes[method]}</p>
    ${method === "single-artificial" ? choice("Go on with", finishWords, finish, (chosen) => change({ finish: chosen })) : nothing}
    ${usesM(draft) ? textField("Value of M", bigM, "the symbol M", (typed) => change({ bigM: typed })) : nothing}
    ${method === "free" ? nothing : ruleChoice(app)}
    ${isUsed("phase0", draft) ? choice("Phase 0", phase0Words, phase0, (chosen) => change({ phase0: chosen })) : nothing}
    ${textField("First basis", basis, "optional, as x1 s2", (typed) => change({ basis: typed }))}
    ${choice("Free variables", freeWords, freeVariables, (chosen) => change({ freeVariables: chosen }))}`;
}

export function taskChoiceView(app: App, draft: Draft, change: Change): TemplateResult {
  return html`${tasksView(draft, change)}${isPivoted(draft) ? html`<div class="method-choice">${methodView(app, draft, change)}</div>` : nothing}`;
}
