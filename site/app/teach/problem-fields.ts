/** The problem of an exercise: typed, or made to a recipe. */

import { html, nothing, type TemplateResult } from "lit";
import { choice } from "../../ui/fields.ts";
import { sentence } from "../../ui/notation.ts";
import { textEditor } from "../../ui/text-editor.ts";
import { inputOf, withoutExample } from "./edited-assignment.ts";
import { type Form, flag, option, ownFields, within } from "./form.ts";
import { numberField } from "./inputs.ts";
import { type Source, sourceOf, withSource } from "./switching.ts";

const sourceWords: Record<Source, string> = {
  typed: "The one below",
  student: "Made from the name or id",
  attempt: "Made anew for each attempt",
  fixed: "Made once, the same for all",
};
const stageWords = {
  "": "As suits the method",
  simplex: "Feasible",
  "dual-simplex": "Ready for Dual Simplex",
  "phase-1": "Neither of those",
  "phase-0": "Without a basis",
};
const helpWords = {
  problem: "Type it as in a textbook, or paste a tableau, an LP file or an MPS file.",
  table: "Paste the costs from a spreadsheet, or type them with commas between.",
  exercise: "This is the right model. The student sees only the statement.",
};

function recipeView(form: Form): TemplateResult {
  const { task } = form.exercise;
  const recipe = within(ownFields(form), "generate", true);
  const count = (field: string, label: string, limits: object): TemplateResult =>
    numberField(label, recipe.values[field], (value) => recipe.set(field, value), limits);
  const isTable = inputOf(task) === "table";
  const size = { min: 1, max: 20, placeholder: "3" };
  const endings = { optimal: "Optimal", ...(!isTable && { unbounded: "Unbounded" }), infeasible: "Infeasible" };
  const { seed } = recipe.values;
  return html`${count("rows", isTable ? "Rows" : "Constraints", size)}${count("columns", isTable ? "Columns" : "Variables", size)}
    ${count("pivots", isTable ? "Iterations" : "Pivots", { max: 100, placeholder: "any" })}
    ${isTable ? count("forbidden", "Forbidden cells", { placeholder: "auto" }) : nothing}
    ${typeof seed === "number" ? numberField("Seed: each number gives another problem", seed, (value = 0) => recipe.set("seed", value)) : nothing}
    ${option(recipe, "ending", "Ending", endings as Record<string, string>)}
    ${isTable ? nothing : option(recipe, "stage", "First tableau", stageWords)}
    <div>${task === "hungarian" ? nothing : [flag(recipe, "tie", "With a tie for the leaving variable"), flag(recipe, "degenerate", "With a degenerate step")]}
      ${task === "transport" ? [flag(recipe, "balanced", "Supply equals demand", true), flag(recipe, "assignment", "Each supply and demand is 1")] : nothing}
      ${isTable ? nothing : flag(recipe, "mixedSigns", "With a free and a non-positive variable")}</div>`;
}

export function problemFields(form: Form): TemplateResult {
  const { exercise, fault, edit } = form;
  const choose = (source: Source): void => edit(withSource(exercise, source, form.aside));
  const typed = (problem: string, anew: boolean): void =>
    edit({ ...(anew || !problem.trim() ? withoutExample(exercise) : exercise), problem });
  const input = inputOf(exercise.task);
  return html`${input === "exercise" && !exercise.generate ? nothing : choice("Problem", sourceWords, sourceOf(exercise), choose)}
    ${
      exercise.generate
        ? recipeView(form)
        : html`${textEditor(exercise.problem ?? "", fault, typed, "The problem")}<p class="help">${helpWords[input]}</p>
          ${form.answer && !fault ? html`<p class="note" data-answer>${sentence(form.answer)}</p>` : nothing}`
    }`;
}
