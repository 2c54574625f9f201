/** The form for one exercise. A choice that is the default is left out of the file. */

import { html, nothing, type TemplateResult } from "lit";
import type { WrittenExercise } from "../../wasm/exercise-file/index.ts";
import type { Fault } from "../../wasm/index.ts";
import type { Recipe } from "../../wasm/topics/generator.ts";
import { choice } from "../page/fields.ts";
import { textEditor } from "../page/text-editor.ts";
import { taskKinds } from "../tasks/index.ts";
import { methodWords, ruleWords } from "../views/words.ts";
import { exampleOf, withTask } from "./draft.ts";
import { numberField, textField, tick } from "./inputs.ts";

export interface Form {
  exercise: WrittenExercise;
  /** What the engine has against it. A line is a line of the problem. */
  fault: Fault | null;
  stepKinds: string[];
  edit(exercise: WrittenExercise): void;
}

const taskWords = Object.fromEntries([...taskKinds].map(([name, { label }]) => [name, label]));
const layoutWords = {
  "": "The student's choice",
  standard: "Standard",
  textbook: "Textbook",
  bottom: "Objective at the bottom",
  extended: "Extended",
  dictionary: "Dictionary",
};
const arithmeticWords = {
  "": "The tutor does it",
  tableau: "Student types the tableau",
  operations: "Student types row operations",
  q: "Student types Q",
};
const startWords = { northwest: "Northwest corner", "smallest-cost": "Smallest cost", vogel: "Vogel" };
const sourceWords = {
  typed: "The one below",
  student: "Made from the name or id",
  attempt: "Made anew for each attempt",
  fixed: "Made once, the same for all",
};

function sourceOf({ generate }: WrittenExercise): keyof typeof sourceWords {
  if (!generate) return "typed";
  return generate.seed === "student" ? "student" : generate.seed === undefined ? "attempt" : "fixed";
}

/** A choice among the values of one field. The first is its default. */
function option({ exercise, edit }: Form, field: string, label: string, words: Record<string, string>): TemplateResult {
  const [usual = ""] = Object.keys(words);
  const chosen = (exercise as Record<string, string>)[field] ?? usual;
  return choice(label, words, chosen, (value) => edit({ ...exercise, [field]: value === usual ? undefined : value }));
}

function flag({ exercise, edit }: Form, field: string, label: string, usual: boolean): TemplateResult {
  const ticked = (exercise as Record<string, boolean>)[field] ?? usual;
  return tick(label, ticked, (value) => edit({ ...exercise, [field]: value === usual ? undefined : value }));
}

function recipeView({ exercise, edit }: Form, recipe: Recipe): TemplateResult {
  const set = (changes: Recipe): void => edit({ ...exercise, generate: { ...recipe, ...changes } });
  const isTable = taskKinds.get(exercise.task ?? "")?.input === "table";
  const size = { min: 1, max: 20, placeholder: "3" };
  const endings = { optimal: "Optimal", ...(!isTable && { unbounded: "Unbounded" }), infeasible: "Infeasible" };
  return html`${numberField("Rows", recipe.rows, (rows) => set({ rows }), size)}
    ${numberField(isTable ? "Columns" : "Variables", recipe.columns, (columns) => set({ columns }), size)}
    ${numberField(isTable ? "Iterations" : "Pivots", recipe.pivots, (pivots) => set({ pivots }), { max: 100, placeholder: "any" })}
    ${choice("Ending", endings as Record<string, string>, recipe.ending ?? "optimal", (ending) => set({ ending } as Recipe))}
    ${typeof recipe.seed === "number" ? numberField("Seed", recipe.seed, (seed = 0) => set({ seed })) : nothing}
    ${tick("With a tie in a ratio test", !!recipe.tie, (tie) => set({ tie: tie || undefined }))}
    ${tick("With a degenerate step", !!recipe.degenerate, (each) => set({ degenerate: each || undefined }))}`;
}

function problemView(form: Form): TemplateResult {
  const { exercise, fault, edit } = form;
  const choose = (source: keyof typeof sourceWords): void => {
    const { problem, generate, ...rest } = exercise;
    const seed = ({ student: "student", fixed: 1 } as Record<string, Recipe["seed"]>)[source];
    edit(
      source === "typed"
        ? { ...rest, problem: exampleOf(rest.task).problem }
        : { ...rest, generate: { ...generate, seed } },
    );
  };
  const needsAuthor = taskKinds.get(exercise.task ?? "")?.input === "exercise" && !exercise.generate;
  return html`${needsAuthor ? html`<p class="help">The problem below is the answer. The student sees only the statement.</p>` : choice("Problem", sourceWords, sourceOf(exercise), choose)}
    ${
      exercise.generate
        ? recipeView(form, exercise.generate)
        : textEditor(exercise.problem ?? "", fault, (problem) => edit({ ...exercise, problem }), "The problem")
    }`;
}

function stepsView({ exercise, stepKinds, edit }: Form): unknown {
  if (stepKinds.length < 2) return nothing;
  const own = exercise.steps ?? stepKinds;
  const box = (kind: string): TemplateResult =>
    tick(kind.replaceAll("-", " "), own.includes(kind), (ticked) => {
      const steps = stepKinds.filter((each) => (each === kind ? ticked : own.includes(each)));
      edit({ ...exercise, steps: steps.length < stepKinds.length ? steps : undefined });
    });
  return html`<fieldset><legend>Steps that the student makes; the tutor fills in the rest</legend>
    <div class="ticks">${stepKinds.map(box)}</div></fieldset>`;
}

function methodView(form: Form): unknown {
  const { task = "pivot" } = form.exercise;
  if (task === "transport") return option(form, "start", "Starting plan", startWords);
  if (task !== "pivot") return nothing;
  return html`${option(form, "method", "Method", methodWords)}${option(form, "rule", "Rule", ruleWords)}
    ${option(form, "arithmetic", "Arithmetic", arithmeticWords)}`;
}

export function exerciseForm(form: Form, faultView: unknown): TemplateResult {
  const { exercise, edit } = form;
  const { task = "pivot", hints = true } = exercise;
  const cost = { max: 1, step: "any", placeholder: "auto" };
  return html`${choice("Task", taskWords, task, (chosen) => edit(withTask(exercise, chosen)))}
    ${textField("Title", exercise.title, (title) => edit({ ...exercise, title }))}
    ${textField("Statement, in Markdown with $TeX$", exercise.statement, (statement) => edit({ ...exercise, statement }), { rows: 3 })}
    ${problemView(form)}${faultView}${methodView(form)}
    ${taskKinds.get(task)?.input === "table" ? nothing : option(form, "layout", "Layout", layoutWords)}
    ${stepsView(form)}
    <fieldset><legend>Help and marking</legend>
      ${flag(form, "hints", "Give hints", true)}
      ${hints ? numberField("Share of a step that a hint costs", exercise.hintCost, (hintCost) => edit({ ...exercise, hintCost }), cost) : nothing}
      ${flag(form, "solutions", "Let the tutor make a step, for no credit", hints)}
      ${flag(form, "strict", "A valid step against the rule is a mistake", false)}
      ${flag(form, "restart", "Let the student start again, outside a gradebook", true)}
    </fieldset>`;
}
