/** The Teach page's grading: drop the files, get a gradebook. Nothing leaves the browser. */

import { html, nothing, type TemplateResult } from "lit";
import { describeFault, faultOf, InputError, mostBytes } from "../../../wasm/index.ts";
import { type Assignment, readChecked } from "../../core/exercise-file/index.ts";
import {
  type Grade,
  Grader,
  gradebookCsv,
  type HandedIn,
  handedIn,
  isGrade,
  mostArchiveBytes,
  percent,
} from "../../core/grading/index.ts";
import { button } from "../../ui/controls.ts";
import { download, slug } from "../../ui/download.ts";
import { counted } from "../../ui/notation.ts";
import type { App } from "../app.ts";
import { ReplayView } from "./grading-replay.ts";
import { gradebookView, mistakesView } from "./grading-tables.ts";
import { type ClassFiles, keepFiles, keptFiles } from "./kept-files.ts";

/** Grading gives the page a turn after this many milliseconds. */
const slice = 50;

const titleOf = ({ title, exercises }: Assignment): string | undefined => title ?? exercises[0].title;

async function bytesOf(file: File, most: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, most + 1).arrayBuffer());
  } catch {
    const message = "The browser cannot read it. If it is a folder, choose the files in it.";
    throw new InputError({ code: "unreadable-file", message });
  }
}

function chooser(label: string, multiple: boolean, take: (files: File[]) => void): TemplateResult {
  const chosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    take([...(input.files ?? [])]);
    input.value = "";
  };
  return html`<label class="file">${label}<input class="unseen" type="file" ?multiple=${multiple} @change=${chosen}></label>`;
}

export class Grading {
  static readonly #ofApp = new WeakMap<App, Grading>();
  readonly #app: App;
  #class: ClassFiles = keptFiles();
  /** How many of the files a reload would lose. */
  #notKept = 0;
  #fault = "";
  /** The grader is for the assignment with this text. */
  #terms = "";
  #grader: Grader | null = null;
  #working = false;
  #replay: ReplayView | null = null;

  private constructor(app: App) {
    this.#app = app;
  }

  /** The gradebook outlasts its screen. */
  static of(app: App): Grading {
    const grading = Grading.#ofApp.get(app) ?? new Grading(app);
    Grading.#ofApp.set(app, grading);
    grading.#replay = null;
    return grading;
  }

  /** `onPage` is what the instructor is writing, if it is sound. */
  render(onPage: Assignment | null): TemplateResult {
    const assignment = this.#class.own?.assignment ?? onPage;
    this.#follow(assignment);
    const dropped = (event: DragEvent): void => {
      event.preventDefault();
      void this.#take([...(event.dataTransfer?.files ?? [])]);
    };
    return html`<div class="grading">
      <div class="drop" @dragover=${(event: Event) => event.preventDefault()} @drop=${dropped}>
        <p>Drop the students' submissions here: the files, or a zip of them. They stay on this computer.</p>
        <div class="actions">
          ${chooser("Choose submissions", true, (files) => void this.#take(files))}
          ${chooser("Choose the exercise file", false, ([file]) => void (file && this.#takeExercise(file)))}
          ${this.#class.own && onPage ? button("Use the exercise on this page", () => this.#keep({ own: null })) : nothing}
        </div>
        <p class="help">${this.#against(assignment)}</p>
      </div>
      ${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : nothing}
      <p role="status">${this.#summary()}</p>
      ${this.#class.files.length > 0 ? this.#results(this.#working ? null : assignment) : nothing}
      <p class="help">A score comes from replaying the moves, never from the file. That proves that the moves are valid,
        but not who made them.</p>
    </div>`;
  }

  #against(assignment: Assignment | null): string {
    if (!assignment) return "Choose the exercise file that the students worked from.";
    const title = titleOf(assignment);
    return `Graded against ${title ? `“${title}”, ` : ""}${this.#class.own?.name ?? "the exercise on this page"}.`;
  }

  #summary(): string {
    if (this.#class.files.length === 0) return "";
    if (!this.#grader) return `${counted(this.#class.files.length, "file")} waiting for the exercise.`;
    if (this.#working) return `Grading ${counted(this.#class.files.length, "file")}…`;
    const grades = this.#grader.results.filter(isGrade);
    const mean = grades.reduce((sum, { score }) => sum + score, 0) / grades.length;
    const flagged = grades.filter(({ flags }) => flags.length > 0).length;
    const broken = this.#class.files.length - grades.length;
    return [
      `${counted(grades.length, "submission")} graded${grades.length > 0 ? `, mean score ${percent(mean)}` : ""}.`,
      flagged > 0 ? ` ${flagged} flagged.` : "",
      broken > 0 ? ` ${counted(broken, "file")} could not be graded.` : "",
    ].join("");
  }

  /** `assignment` is null until the files are graded. */
  #results(assignment: Assignment | null): TemplateResult {
    const clear = button("Clear", () => this.#regrade({ files: [], anyExerciseFor: null }));
    const kept = html`<p class="help">This tab keeps the files, with the students' names, until you press Clear or close it.</p>
      ${this.#notKept > 0 ? html`<p class="note" data-not-kept>A reload would lose ${counted(this.#notKept, "file")}: this browser's storage is full or blocked. Download the gradebook first.</p>` : nothing}`;
    if (!assignment) return html`<div class="actions">${clear}</div>${kept}`;
    const grader = this.#grader as Grader;
    // Without the byte-order mark Excel misreads names that are not ASCII.
    const save = (): void =>
      download(`${slug(titleOf(assignment))}-grades.csv`, `\uFEFF${gradebookCsv(grader.results)}`, "text/csv");
    const show = (grade: Grade): void =>
      this.#change(() => (this.#replay = new ReplayView(grade, grader.replay(grade), this.#app.redraw)));
    return html`<div class="actions">${button("Download the gradebook", save)}${clear}</div>${kept}
      ${this.#othersView(grader)}
      ${gradebookView(grader.results, show)}${this.#replay?.render() ?? nothing}${mistakesView(grader)}`;
  }

  #othersView({ results }: Grader): TemplateResult | typeof nothing {
    const count = results.filter((each) => !isGrade(each) && each.error.code === "other-exercise").length;
    if (count === 0) return nothing;
    return html`<div class="note actions"><span>${counted(count, "submission")} ${count === 1 ? "is" : "are"} for another
      exercise, or for this one before it was edited. A score against this one may mean nothing.</span>
      ${button("Grade them all the same", () => this.#regrade({ anyExerciseFor: this.#terms }))}</div>`;
  }

  #change(change: () => unknown): void {
    change();
    this.#app.redraw();
  }

  #keep(changes: Partial<ClassFiles>): void {
    this.#class = { ...this.#class, ...changes };
    this.#change(() => (this.#notKept = keepFiles(this.#class)));
  }

  #regrade(changes: Partial<ClassFiles>): void {
    this.#terms = "";
    this.#keep(changes);
  }

  async #takeExercise(file: File): Promise<void> {
    const { engine } = this.#app;
    try {
      const text = engine.decode(await bytesOf(file, mostBytes));
      this.#keep({ own: { name: file.name, assignment: readChecked(engine, text, file.name) } });
      this.#fault = "";
    } catch (error) {
      this.#fault = `${file.name}: ${describeFault(faultOf(error))}`;
    }
    this.#app.redraw();
  }

  /** Students' files often share one name, so a name given twice is two files. */
  async #take(files: File[]): Promise<void> {
    const read = await Promise.all(
      files.map(async (file): Promise<HandedIn[]> => {
        if (/\.ya?ml$/i.test(file.name)) return this.#takeExercise(file).then(() => []);
        return bytesOf(file, mostArchiveBytes).then(
          (bytes) => handedIn(file.name, bytes),
          (error: unknown) => [{ file: file.name, error: faultOf(error) }],
        );
      }),
    );
    this.#keep({ files: [...this.#class.files, ...read.flat()] });
  }

  /** Grades what is new, or everything if the exercise has changed. */
  #follow(assignment: Assignment | null): void {
    const terms = JSON.stringify(assignment?.exercises ?? null);
    if (terms !== this.#terms) {
      this.#terms = terms;
      const anyExercise = terms === this.#class.anyExerciseFor;
      this.#grader = assignment && new Grader(this.#app.engine, assignment, { anyExercise });
      this.#replay = null;
    }
    if (this.#working || !this.#waiting()) return;
    this.#working = true;
    setTimeout(() => this.#gradeSome());
  }

  #waiting(): HandedIn | undefined {
    return this.#grader ? this.#class.files[this.#grader.results.length] : undefined;
  }

  #gradeSome(): void {
    const until = performance.now() + slice;
    for (let file = this.#waiting(); file; file = this.#waiting()) {
      if (performance.now() > until) {
        setTimeout(() => this.#gradeSome());
        return;
      }
      this.#grader?.add(file);
    }
    this.#change(() => (this.#working = false));
  }
}
