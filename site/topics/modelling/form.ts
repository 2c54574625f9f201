import { html, type TemplateResult } from "lit";
import type { Field } from "../../ui/form/field-group.ts";
import { foldedSection, helpText, textBox } from "../../ui/form/inputs.ts";
import { linearProgram } from "../../ui/form/linear-program.ts";
import type { EditedExercise, TaskForms } from "../../ui/form/task-form.ts";
import { say } from "./messages.ts";

/** One text, or two where the first does not do for both. */
function wordingBoxes(field: Field<string | string[]>, labels: [string, string], hasTwo: boolean): TemplateResult {
  const [first, second] = [field.value ?? []].flat();
  const setBoth = (one?: string, other?: string): void => field.set(other ? [one ?? "", other] : one);
  const firstBox = textBox(labels[0], { value: first, set: (text) => setBoth(text, second) });
  if (!hasTwo && second === undefined) return firstBox;
  const placeholder = say("form.story.same");
  const secondBox = textBox(labels[1], { value: second, set: (text) => setBoth(first, text) }, { placeholder });
  return html`<div class="pair">${firstBox}${secondBox}</div>`;
}

function storyFields({ fields, variables, rows, equations }: EditedExercise): TemplateResult {
  const story = fields.group("story");
  const [units, breaches] = [story.group("variables"), story.group("breaches")];
  const unitBoxes = (name: string): TemplateResult =>
    wordingBoxes(units.field(name), [say("form.story.unit", { name }), say("form.story.plural")], true);
  const breachBoxes = (name: string): TemplateResult => {
    const labels: [string, string] = [say("form.story.breach", { name }), say("form.story.too-large")];
    return wordingBoxes(breaches.field(name), labels, equations.includes(name));
  };
  return foldedSection(say("form.story"), [
    helpText(say("form.story.help")),
    textBox(say("form.story.objective"), story.field("objective"), { placeholder: say("form.story.profit") }),
    units.namesWith(variables).map(unitBoxes),
    breaches.namesWith(rows).map(breachBoxes),
  ]);
}

export default {
  model: { problem: { ...linearProgram, help: say("form.problem-help") }, ownFields: storyFields, hasTableau: false },
} satisfies TaskForms;
