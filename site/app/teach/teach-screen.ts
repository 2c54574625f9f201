import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { describeFault, type Fault, faultOf } from "../../../wasm/index.ts";
import {
  type Assignment,
  checkExercise,
  fileData,
  isExerciseFile,
  readChecked,
  type WrittenExercise,
  writeExerciseFile,
} from "../../core/exercise-file/index.ts";
import { PivotTutor } from "../../element/pivot-tutor.ts";
import { button } from "../../ui/controls.ts";
import { fileChoice } from "../../ui/fields.ts";
import { textEditor } from "../../ui/text-editor.ts";
import type { App, Screen } from "../app.ts";
import { openTextFile } from "../text-file.ts";
import {
  assignmentIn,
  type Draft,
  draftKey,
  freshVersion,
  newExercise,
  saveDraft,
  savedDraft,
  type Version,
  versionOf,
  withAssignment,
} from "./edited-assignment.ts";
import { exerciseForm } from "./exercise-form.ts";
import { Grading } from "./grading.ts";
import { handOutView } from "./hand-out.ts";
import { type History, travel, withStep } from "./history.ts";
import { textField } from "./inputs.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { isSameKind, setAside } from "./switching.ts";
import { UndoInput } from "./undo-input.ts";

/** The engine tries the draft once the typing has paused for this many milliseconds. */
const pause = 200;
const noLook = { layout: null, decimals: undefined, mRow: undefined, twoSteps: undefined, worksOut: undefined };

const newPreview = (): PivotTutor => Object.assign(new PivotTutor(), { host: "none", student: "Sample student" });

/** The instructor's page: write an exercise beside its preview, hand it out, and grade it. */
export class TeachScreen implements Screen {
  readonly title = "Teach";
  readonly #app: App;
  readonly #grading: Grading;
  readonly #input = new UndoInput((way) => this.#travel(way));
  #preview = newPreview();
  #draft: Draft;
  /** The last draft that was tried, if it can be handed out. */
  #sound: { assignment: Assignment; file: string } | null = null;
  #fault: Fault | null = null;
  #outline: Outline = { stepKinds: [], variables: [], rows: [], equations: [], answer: null };
  #pending: ReturnType<typeof setTimeout> | undefined;

  constructor(app: App) {
    this.#app = app;
    this.#grading = Grading.of(app);
    this.#draft = savedDraft(app.store);
    this.#check();
    app.follow((key) => {
      if (key !== draftKey) return;
      this.#draft = savedDraft(app.store);
      this.#moved();
      this.#check();
    });
  }

  render(): TemplateResult {
    const { entry, text, address, students, history } = this.#draft;
    const sound = this.#sound;
    const keep = (changes: Partial<Draft>): void => void this.#keep(changes);
    // The exercise itself may not offer to start again.
    const resetPreview = (): void => {
      this.#preview = newPreview();
      this.#check();
    };
    const goOn = (): void => {
      const heading = document.getElementById("hand-out");
      heading?.parentElement?.scrollIntoView();
      heading?.focus();
    };
    const fault = html`<div id="understood" role="status">${
      this.#fault ? html`<p class="fault" data-error=${this.#fault.code}>${describeFault(this.#fault)}</p>` : nothing
    }</div>`;
    // What is handed out must have the last key that was typed.
    const catchUp = (): void => void (this.#pending && this.#check());
    const fileView = (): TemplateResult =>
      html`${textEditor(text, this.#fault, (typed) => this.#editText(typed), "The exercise file")}${fault}
        <p class="help">YAML or JSON. An edit in the form writes the file anew, without your comments.</p>`;
    return html`<div class="teach" @dragover=${this.#onDrag} @drop=${this.#onDrag}>
      <div class="desk"><section class="panel write" aria-labelledby="write"
        @beforeinput=${this.#input.onBeforeInput} @keydown=${this.#input.onKeyDown}>
        <h2 id="write">1. Write</h2>
        <div class="actions">
          ${button("Form", () => this.#showForm(), { pressed: entry === "form" })}
          ${button("File", () => this.#show({ entry: "file" }), { pressed: entry === "file" })}
          ${button("New", () => this.#replace(freshVersion(), "Started a new exercise."))}
          ${fileChoice("Open a file…", (file) => this.#open(file))}
          <span class="actions" role="group" aria-label="Your edits">
            ${button("Undo", () => this.#travel("past"), { disabled: history.past.length === 0 })}
            ${button("Redo", () => this.#travel("future"), { disabled: history.future.length === 0 })}
          </span>
        </div>
        ${entry === "form" ? this.#formView(fault) : fileView()}
      </section>
      <section class="preview" aria-label="Preview">
        ${
          this.#fault
            ? html`<p class="fault">${describeFault(this.#fault)} Below is the last version without a fault.</p>`
            : html`<div class="actions"><p class="help">What the student sees. Try it.</p>
              <span class="actions">${button("Reset the preview", resetPreview)}${button("Hand it out", goOn)}</span></div>`
        }${this.#preview}
      </section></div>
      <section class="panel" aria-labelledby="hand-out" @pointerdown=${catchUp} @focusin=${catchUp}>
        <h2 id="hand-out" tabindex="-1">2. Hand out</h2>
        ${
          sound
            ? guard([sound, address, students], () =>
                handOutView(this.#app, sound.assignment, sound.file, this.#draft, keep),
              )
            : html`<p class="note">Mend the fault above first.</p>`
        }
      </section>
      <section class="panel" aria-labelledby="grade">
        <h2 id="grade">3. Grade</h2>${this.#grading.render(sound?.assignment ?? null)}
      </section>
    </div>`;
  }

  #formView(fault: TemplateResult): TemplateResult {
    const { assignment, at } = this.#draft;
    const { title, statement, exercises } = assignment;
    const exercise = exercises[at] as WrittenExercise;
    const asides = exercises.map((_, index) => this.#draft.aside?.[index] ?? []);
    const aside = asides[at] ?? [];
    const listing = (list: WrittenExercise[], others: Partial<Version> = {}): Partial<Version> => ({
      ...withAssignment({ ...assignment, exercises: list as Assignment["exercises"] }),
      ...others,
    });
    const edit = (edited: WrittenExercise): void => {
      const list = exercises.with(at, edited);
      if (isSameKind(edited, exercise)) return void this.#change(listing(list));
      const changes = listing(list, { aside: asides.with(at, setAside(aside, exercise)) });
      this.#replace(changes, edited.task === exercise.task ? "Changed the problem." : "Changed the task.");
    };
    const reword = (words: Partial<Assignment>): void => void this.#change(withAssignment({ ...assignment, ...words }));
    const tab = (_: unknown, index: number): TemplateResult =>
      button(`${index + 1}`, () => this.#show({ at: index }), { pressed: index === at });
    const add = (): void =>
      void this.#change(listing([...exercises, newExercise(exercise.task)], { at: exercises.length }));
    const swapped = <Item>(items: Item[]): Item[] => items.toSpliced(at, 1).toSpliced(at - 1, 0, items[at] as Item);
    const moveEarlier = (): void =>
      void this.#change(listing(swapped(exercises), { at: at - 1, aside: swapped(asides) }));
    const remove = (): void =>
      this.#replace(
        listing(exercises.toSpliced(at, 1), { at: Math.max(at - 1, 0), aside: asides.toSpliced(at, 1) }),
        "Removed.",
      );
    const several = exercises.length > 1;
    return html`${
      several || title || statement
        ? html`${textField("The assignment's title", title, (title) => reword({ title }))}
          ${textField("Its instructions", statement, (statement) => reword({ statement }), { rows: 2 })}`
        : nothing
    }
      <div class="actions" role="group" aria-label="Exercises">${several ? exercises.map(tab) : nothing}
        ${button("Add an exercise", add)}
        ${several ? html`${button("Move earlier", moveEarlier, { disabled: at === 0 })} ${button("Remove", remove)}` : nothing}
      </div>
      ${exerciseForm({ exercise, aside, fault: this.#fault, ...this.#outline, edit }, fault)}`;
  }

  #showForm(): void {
    if (this.#draft.entry === "form" || assignmentIn(this.#draft.text)) this.#show({ entry: "form" });
    else this.#app.notify({ message: "The form cannot show this file until its fault is mended." });
  }

  #editText(text: string): void {
    this.#change(this.#withText(text));
  }

  #withText(text: string): Partial<Version> {
    const assignment = assignmentIn(text) ?? this.#draft.assignment;
    return { text, assignment, aside: [], at: Math.min(this.#draft.at, assignment.exercises.length - 1) };
  }

  /** One file dropped on the form is an exercise to edit. Anywhere else, files are for grading. */
  readonly #onDrag = (event: DragEvent): void => {
    const { type, dataTransfer, target, currentTarget } = event;
    if (event.defaultPrevented || !dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const [file, ...others] = type === "drop" ? dataTransfer.files : [];
    if (!file) return;
    if (others.length === 0 && (target as Element).closest(".write")) return void this.#open(file);
    const zone = (currentTarget as Element).querySelector(".grading .drop");
    zone?.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    zone?.scrollIntoView();
  };

  #open(file: File): void {
    void openTextFile(this.#app, file, (text) => {
      const entry = assignmentIn(text) ? this.#draft.entry : "file";
      this.#replace({ ...this.#withText(text), at: 0, entry }, `Opened ${file.name}.`);
    });
  }

  /** Gives the history that was stored. */
  #keep(changes: Partial<Draft>): History {
    this.#draft = { ...this.#draft, ...changes };
    this.#app.redraw();
    return saveDraft(this.#app.store, this.#draft);
  }

  /** The same, and tries the draft once the typing pauses. */
  #show(changes: Partial<Draft>): History {
    clearTimeout(this.#pending);
    this.#pending = setTimeout(() => this.#check(), pause);
    return this.#keep(changes);
  }

  /** An edit that Undo takes back. */
  #change(changes: Partial<Version>): History {
    const { history, text } = this.#draft;
    if (changes.text === text) return this.#show(changes);
    const joins = this.#input.continues;
    this.#moved();
    return this.#show({ ...changes, history: joins ? history : withStep(history, versionOf(this.#draft)) });
  }

  /** An edit that takes text out of sight, and so says how to get it back. */
  #replace(changes: Partial<Version>, message: string): void {
    const before = this.#draft.text;
    const stored = this.#change(changes);
    if (this.#draft.text === before) return;
    const isKept = stored.past.at(-1)?.text === before;
    this.#app.notify({
      message: isKept
        ? message
        : `${message} There is no room to store what you had. It is lost if you leave this page.`,
      action: { label: "Bring back what I had", act: () => this.#travel("past") },
    });
  }

  #travel(way: keyof History): void {
    const [version, history] = travel(this.#draft.history, way, versionOf(this.#draft)) ?? [];
    if (!version) return;
    this.#moved();
    this.#show({ ...version, history });
  }

  /** The text is now another, so an offer to take the last change back would take back the wrong one. */
  #moved(): void {
    this.#input.changed();
    if (this.#app.notice?.action) this.#app.notify(null);
  }

  #check(): void {
    clearTimeout(this.#pending);
    this.#pending = undefined;
    const { entry, text, at } = this.#draft;
    this.#sound = null;
    this.#fault = entry === "form" ? this.#faultInForm() : null;
    try {
      const assignment = this.#fault ? null : readChecked(this.#app.engine, text);
      if (assignment) {
        this.#sound = { assignment, file: isExerciseFile(text) ? text : writeExerciseFile(assignment) };
        const shown = entry === "form" ? { exercises: [assignment.exercises[at]] } : assignment;
        // A look that was tried in the preview must not hide the one that the exercise now asks for.
        Object.assign(this.#preview, noLook, { textContent: JSON.stringify(fileData(shown as Assignment)) });
      }
    } catch (error) {
      // The form has no lines of the file to point to.
      this.#fault = { ...faultOf(error), ...(entry === "form" && { line: null, column: null }) };
    }
    this.#app.redraw();
  }

  #faultInForm(): Fault | null {
    const { engine } = this.#app;
    const { assignment, at } = this.#draft;
    const { exercises } = assignment;
    const faultIn = (exercise: WrittenExercise): Fault | null => {
      try {
        checkExercise(engine, exercise);
        return null;
      } catch (error) {
        return faultOf(error);
      }
    };
    this.#outline = outlineOf(engine, exercises[at] as WrittenExercise, this.#outline);
    const faults = exercises.map(faultIn);
    const other = faults.findIndex(Boolean);
    const fault = faults[other];
    return (
      faults[at] ??
      (fault ? { ...fault, line: null, message: `In exercise ${other + 1}: ${describeFault(fault)}` } : null)
    );
  }
}
