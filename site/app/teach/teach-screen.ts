/** The instructor's page: write an exercise beside its preview, hand it out, and grade it. */

import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { describeFault } from "../../../wasm/index.ts";
import { button } from "../../ui/controls.ts";
import { faultView } from "../../ui/feedback.ts";
import { fileChoice } from "../../ui/fields.ts";
import { helpText } from "../../ui/form/inputs.ts";
import { textEditor } from "../../ui/text-editor.ts";
import type { App, Screen } from "../app.ts";
import type { AssignmentCheck } from "./assignment-check.ts";
import { AssignmentEditor } from "./assignment-editor.ts";
import { assignmentForm } from "./assignment-form.ts";
import { freshVersion } from "./edited-assignment.ts";
import { Grading } from "./grading.ts";
import { handOutView } from "./hand-out.ts";
import { say } from "./messages.ts";

function writePanel(editor: AssignmentEditor): TemplateResult {
  const { edited, check, undoInput } = editor;
  const { entry, text, history } = edited;
  const status = html`<div id="understood" role="status">${check.fault && faultView(check.fault)}</div>`;
  const fileView = (): TemplateResult =>
    html`${textEditor(text, check.fault, (typed) => editor.changeText(typed), say("write.file.text"))}${status}
      ${helpText(say("write.file.help"))}`;
  return html`<section class="panel write" aria-labelledby="write" data-entry=${entry}
    @beforeinput=${undoInput.onBeforeInput} @keydown=${undoInput.onKeyDown}>
    <h2 id="write">${say("write.title")}</h2>
    <div class="actions">
      ${button(say("write.form"), () => editor.showForm(), { pressed: entry === "form" })}
      ${button(say("write.file"), () => editor.show({ entry: "file" }), { pressed: entry === "file" })}
      ${button(say("write.new"), () => editor.replace(freshVersion(), say("edit.started")))}
      ${fileChoice(say("write.open"), (file) => editor.open(file))}
      <span class="actions" role="group" aria-label=${say("write.edits")}>
        ${button(say("write.undo"), () => editor.travel("past"), { disabled: history.past.length === 0 })}
        ${button(say("write.redo"), () => editor.travel("future"), { disabled: history.future.length === 0 })}
      </span>
    </div>
    ${entry === "form" ? assignmentForm(editor, status) : fileView()}
  </section>`;
}

function goToHandOut(): void {
  const heading = document.getElementById("hand-out");
  heading?.parentElement?.scrollIntoView();
  heading?.focus();
}

function previewPanel(check: AssignmentCheck): TemplateResult {
  const above = check.fault
    ? html`<p class="fault">${describeFault(check.fault)} ${say("preview.outdated")}</p>`
    : html`<div class="actions">${helpText(say("preview.help"))}<span class="actions">
        ${button(say("preview.reset"), () => check.resetPreview())}${button(say("preview.hand-out"), goToHandOut)}
      </span></div>`;
  return html`<section class="preview" aria-label=${say("preview.title")}>${above}${check.preview}</section>`;
}

function handOutPanel(app: App, editor: AssignmentEditor): TemplateResult {
  const { edited, check } = editor;
  const { checked } = check;
  const catchUp = (): void => check.catchUp();
  const ways = (): TemplateResult =>
    checked
      ? handOutView(app, checked, edited, (audience) => editor.save(audience))
      : html`<p class="note">${say("hand-out.mend-first")}</p>`;
  return html`<section class="panel" aria-labelledby="hand-out" @pointerdown=${catchUp} @focusin=${catchUp}>
    <h2 id="hand-out" tabindex="-1">${say("hand-out.title")}</h2>
    ${guard([checked, edited.address, edited.students], ways)}
  </section>`;
}

/** One file dropped on the form is an exercise to edit. Anywhere else, files are for grading. */
function takeDroppedFiles(editor: AssignmentEditor, event: DragEvent): void {
  const { type, dataTransfer, target, currentTarget } = event;
  if (event.defaultPrevented || !dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const [file, ...others] = type === "drop" ? dataTransfer.files : [];
  if (!file) return;
  if (others.length === 0 && (target as Element).closest(".write")) return void editor.open(file);
  const zone = (currentTarget as Element).querySelector(".grading .drop");
  zone?.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  zone?.scrollIntoView();
}

export function teachScreen(app: App): Screen {
  const grading = Grading.of(app);
  const editor = new AssignmentEditor(app);
  const onDrag = (event: DragEvent): void => takeDroppedFiles(editor, event);
  const render = (): TemplateResult => html`<div class="teach" @dragover=${onDrag} @drop=${onDrag}>
    <div class="desk">${writePanel(editor)}${previewPanel(editor.check)}</div>
    ${handOutPanel(app, editor)}
    <section class="panel" aria-labelledby="grade">
      <h2 id="grade">${say("grade.title")}</h2>${grading.render(editor.check.checked?.assignment ?? null)}
    </section>
  </div>`;
  return { title: say("teach.title"), render };
}
