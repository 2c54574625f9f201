/** The problem of an exercise: typed, or made to a recipe. */

import { html, nothing, type TemplateResult } from "lit";
import { choice } from "../../ui/fields.ts";
import { helpText, numberBox } from "../../ui/form/inputs.ts";
import { sentence } from "../../ui/notation.ts";
import { textEditor } from "../../ui/text-editor.ts";
import { withoutExample } from "./examples.ts";
import type { FormState } from "./exercise-form.ts";
import { say } from "./messages.ts";
import { type ProblemSource, sourceOf, withSource } from "./switching.ts";
import { formOf } from "./task-forms.ts";

const sourceWords: Record<ProblemSource, string> = {
  typed: say("problem.source.typed"),
  student: say("problem.source.student"),
  attempt: say("problem.source.attempt"),
  fixed: say("problem.source.fixed"),
};

function recipeView({ exercise, fields }: FormState): unknown {
  const recipe = fields.group("generate", { keepEmpty: true });
  const { value, set } = recipe.field("seed");
  const seedBox =
    typeof value === "number" ? numberBox(say("problem.seed"), { value, set: (seed = 0) => set(seed) }) : nothing;
  return formOf(exercise).problem.recipeFields?.(recipe, seedBox);
}

function typedView({ exercise, fault, answer, edit }: FormState): TemplateResult {
  const { help } = formOf(exercise).problem;
  const typed = (problem: string, anew: boolean): void =>
    edit({ ...(anew || !problem.trim() ? withoutExample(exercise) : exercise), problem });
  return html`${textEditor(exercise.problem ?? "", fault, typed, say("problem.text"))}
    ${help ? helpText(help) : nothing}
    ${answer && !fault ? html`<p class="note" data-answer>${sentence(answer)}</p>` : nothing}`;
}

export function problemFields(state: FormState): TemplateResult {
  const { exercise, aside, edit } = state;
  const choose = (source: ProblemSource): void => edit(withSource(exercise, source, aside));
  const hasChoice = formOf(exercise).canGenerate || exercise.generate;
  return html`${hasChoice ? choice(say("problem.source"), sourceWords, sourceOf(exercise), choose) : nothing}
    ${exercise.generate ? recipeView(state) : typedView(state)}`;
}
