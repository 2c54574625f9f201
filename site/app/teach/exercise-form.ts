/** The form for one exercise. */

import { html, nothing, type TemplateResult } from "lit";
import type { Method } from "../../../wasm/index.ts";
import { isUsed } from "../../core/exercise-file/index.ts";
import { layoutWords, methodWords, phase0Words, ruleWords } from "../../core/option-words.ts";
import { taskKinds } from "../../core/tasks.ts";
import { startWords } from "../../topics/transport/words.ts";
import { choice } from "../../ui/fields.ts";
import { inputOf, withMethod } from "./edited-assignment.ts";
import { type Fields, type Form, flag, option, ownFields } from "./form.ts";
import { amountField, listField, numberField, textField, tick } from "./inputs.ts";
import { problemFields } from "./problem-fields.ts";
import { stepWords } from "./step-words.ts";
import { withTask } from "./switching.ts";
import { taskFields } from "./task-fields.ts";

const taskWords = Object.fromEntries([...taskKinds].map(([name, { label }]) => [name, label]));
const arithmeticWords = {
  "": "Up to the student",
  tableau: "Student types the tableau",
  operations: "Student types row operations",
  q: "Student types Q",
};
const finishWords = { "": "Big-M if M is given, else two-phase", "two-phase": "Two-phase", "big-m": "Big-M" };
const freeWords = { split: "Split each in two", shift: "Shift all by one variable" };
const formatWords = {
  "": "Found from the text",
  text: "Typed problem",
  tableau: "Tableau",
  lp: "CPLEX LP",
  lpsolve: "lp_solve",
  mps: "MPS",
};
const directionWords = { "": "Found from the text", min: "A minimum", max: "A maximum" };
const tableWords = { "": "Costs, unless it says profits", min: "Costs", max: "Profits" };
const restartWords = { "": "Not in a course or a frame", true: "Always allowed", false: "Never allowed" };

const withoutTableau = ["graphical", "dual", "model"];
const fromNamedBasis = ["pivot", "paper", "primal-dual", "report", "sensitivity", "what-if"];

function methodView(form: Form): TemplateResult {
  const { exercise } = form;
  const { task = "pivot", method = "standard", generate } = exercise;
  const own = ownFields(form);
  const setMethod = (chosen: Method): void => form.edit(withMethod(exercise, chosen));
  return html`${["pivot", "paper"].includes(task) ? choice("Method", methodWords, generate?.method ?? method, setMethod) : nothing}
    ${["pivot", "paper", "primal-dual"].includes(task) ? option(own, "rule", "Rule", ruleWords) : nothing}
    ${isUsed("phase0", exercise) ? option(own, "phase0", "Phase 0", phase0Words) : nothing}
    ${isUsed("finish", exercise) ? option(own, "finish", "Finish by", finishWords) : nothing}
    ${isUsed("bigM", exercise) ? amountField("A number for M", exercise.bigM, (value) => own.set("bigM", value), "symbol") : nothing}
    ${isUsed("start", exercise) ? option(own, "start", "Starting plan", startWords) : nothing}
    ${inputOf(task) === "table" ? option(own, "direction", "The table holds", tableWords) : nothing}`;
}

function stepsView(form: Form): unknown {
  const { exercise, stepKinds } = form;
  const { task = "pivot", steps = stepKinds } = exercise;
  const own = ownFields(form);
  const offered = stepWords(exercise, stepKinds);
  if (offered.length < 2 && task !== "pivot") return nothing;
  const box = ([kind, words]: [string, string]): TemplateResult =>
    tick(words, steps.includes(kind), (ticked) => {
      const chosen = offered.map(([each]) => each).filter((each) => (each === kind ? ticked : steps.includes(each)));
      const typed = exercise.arithmetic ? ["arithmetic"] : [];
      own.set("steps", chosen.length < offered.length ? [...chosen, ...typed] : undefined);
    });
  // Arithmetic that is asked for is the student's step, whichever others are.
  const asked: Fields = {
    values: exercise,
    set: (field, value) =>
      form.edit({ ...exercise, [field]: value, steps: exercise.steps && [...new Set([...steps, field])] }),
  };
  return html`<details><summary>What the student does</summary>
    <fieldset aria-label="What the student does">
      ${offered.length > 0 ? html`<p class="help">The tutor fills in the steps that you untick. They do not count.</p>${offered.map(box)}` : nothing}
      ${task === "pivot" ? [option(asked, "arithmetic", "Arithmetic", arithmeticWords), flag(own, "twoSteps", "Pivot in two steps: one line, then the other")] : nothing}
    </fieldset></details>`;
}

function restartView(form: Form): TemplateResult {
  const choose = (chosen: string): void => ownFields(form).set("restart", chosen ? chosen === "true" : undefined);
  return choice<string>("Starting again", restartWords, String(form.exercise.restart ?? ""), choose);
}

function markingView(form: Form): TemplateResult {
  const { hints = true, hintCost } = form.exercise;
  const own = ownFields(form);
  const cost = { max: 1, step: "any", placeholder: "auto" };
  return html`<details><summary>Hints and marking</summary><fieldset aria-label="Hints and marking">
    ${flag(own, "hints", "Give hints", true)}
    ${hints ? numberField("Share of a step that a hint costs", hintCost, (value) => own.set("hintCost", value), cost) : nothing}
    ${flag(own, "solutions", "Let the tutor make a step, for no credit", hints)}
    ${flag(own, "strict", "A valid step against the rule is a mistake")}
  </fieldset></details>`;
}

function notationView(form: Form): unknown {
  const { exercise } = form;
  const { task = "pivot", problem, basis } = exercise;
  if (inputOf(task) === "table") return nothing;
  const own = ownFields(form);
  const tableau = (): TemplateResult => html`${option(own, "layout", "Layout", layoutWords)}
    ${flag(own, "decimals", "Show decimals")}
    ${isUsed("bigM", exercise) ? flag(own, "mRow", "Give M a row of its own") : nothing}
    ${option(own, "freeVariables", "Free variables", freeWords)}
    ${fromNamedBasis.includes(task) ? listField("Starting basis", basis, (names) => own.set("basis", names), { placeholder: "x1, s2" }) : nothing}`;
  return html`<details><summary>Layout and notation</summary><fieldset aria-label="Layout and notation">
    ${withoutTableau.includes(task) ? nothing : tableau()}
    ${problem === undefined ? nothing : [option(own, "problemFormat", "Read it as", formatWords), option(own, "direction", "A tableau is of", directionWords)]}
  </fieldset></details>`;
}

export function exerciseForm(form: Form, faultView: unknown): TemplateResult {
  const { exercise, edit } = form;
  const { task = "pivot" } = exercise;
  const own = ownFields(form);
  const kind = taskKinds.get(task);
  return html`${choice("Task", taskWords, task, (chosen) => edit(withTask(exercise, chosen, form.aside)))}
    <p class="help">${kind?.purpose}${kind?.explorer ? " It has no score." : ""}</p>
    ${problemFields(form)}${faultView}${methodView(form)}
    ${textField("Title", exercise.title, (title) => own.set("title", title))}
    ${textField("Statement, in Markdown with $TeX$", exercise.statement, (statement) => own.set("statement", statement), { rows: 3 })}
    ${kind?.explorer ? nothing : restartView(form)}
    ${taskFields(form)}${kind?.explorer ? nothing : html`${stepsView(form)}${markingView(form)}`}${notationView(form)}`;
}
