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
import { helpText } from "../../ui/form/inputs.ts";
import type { App } from "../app.ts";
import { ReplayView } from "./grading-replay.ts";
import { gradebookView, mistakesView } from "./grading-tables.ts";
import { type ClassFiles, keepFiles, keptFiles } from "./kept-files.ts";
import { say } from "./messages.ts";

/** Grading gives the page a turn after this many milliseconds. */
const slice = 50;

const titleOf = ({ title, exercises }: Assignment): string | undefined => title ?? exercises[0].title;

type Key = Parameters<typeof say>[0];
const counted = (count: number, one: Key, many: Key, places = {}): string =>
  say(count === 1 ? one : many, { count: count.toLocaleString("en"), ...places });

/** `file` is the name of the exercise file that was chosen, if one was. */
function gradedAgainst(assignment: Assignment | null, file?: string): string {
  if (!assignment) return say("grade.against.nothing");
  const title = titleOf(assignment);
  if (file === undefined) return title ? say("grade.against.titled-page", { title }) : say("grade.against.page");
  return title ? say("grade.against.titled-file", { title, file }) : say("grade.against.file", { file });
}

function summaryOf(grades: Grade[], fileCount: number): string {
  const { length } = grades;
  const mean = percent(grades.reduce((sum, { score }) => sum + score, 0) / (length || 1));
  const flagged = grades.filter(({ flags }) => flags.length > 0).length;
  const broken = fileCount - length;
  const sentences = [
    length > 0 ? counted(length, "grade.graded.one", "grade.graded.many", { mean }) : say("grade.graded.none"),
  ];
  if (flagged > 0) sentences.push(say("grade.flagged", { count: flagged }));
  if (broken > 0) sentences.push(counted(broken, "grade.broken.one", "grade.broken.many"));
  return sentences.join(" ");
}

async function bytesOf(file: File, most: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, most + 1).arrayBuffer());
  } catch {
    throw new InputError({ code: "unreadable-file", message: say("grade.unreadable") });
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
  #class: ClassFiles;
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
    this.#class = keptFiles((name, error) => this.#refuseExercise(name, error));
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
        <p>${say("grade.drop")}</p>
        <div class="actions">
          ${chooser(say("grade.choose-submissions"), true, (files) => void this.#take(files))}
          ${chooser(say("grade.choose-exercise"), false, ([file]) => void (file && this.#takeExercise(file)))}
          ${this.#class.own && onPage ? button(say("grade.use-page"), () => this.#keep({ own: null })) : nothing}
        </div>
        ${helpText(gradedAgainst(assignment, this.#class.own?.name))}
      </div>
      ${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : nothing}
      <p role="status">${this.#summary()}</p>
      ${this.#class.files.length > 0 ? this.#results(this.#working ? null : assignment) : nothing}
      ${helpText(say("grade.what-it-proves"))}
    </div>`;
  }

  #summary(): string {
    const { length } = this.#class.files;
    if (length === 0) return "";
    if (!this.#grader) return counted(length, "grade.waiting.one", "grade.waiting.many");
    if (this.#working) return counted(length, "grade.working.one", "grade.working.many");
    return summaryOf(this.#grader.results.filter(isGrade), length);
  }

  /** `assignment` is null until the files are graded. */
  #results(assignment: Assignment | null): TemplateResult {
    const clear = button(say("grade.clear"), () => this.#regrade({ files: [], anyExerciseFor: null }));
    const warning = counted(this.#notKept, "grade.not-kept.one", "grade.not-kept.many");
    const kept = html`${helpText(say("grade.kept"))}
      ${this.#notKept > 0 ? html`<p class="note" data-not-kept>${warning}</p>` : nothing}`;
    if (!assignment) return html`<div class="actions">${clear}</div>${kept}`;
    const grader = this.#grader as Grader;
    // Without the byte-order mark Excel misreads names that are not ASCII.
    const save = (): void =>
      download(`${slug(titleOf(assignment))}-grades.csv`, `\uFEFF${gradebookCsv(grader.results)}`, "text/csv");
    const show = (grade: Grade): void => {
      this.#replay = new ReplayView(grade, grader.replay(grade), this.#app.redraw);
    };
    return html`<div class="actions">${button(say("grade.download"), save)}${clear}</div>${kept}
      ${this.#othersView(grader)}
      ${gradebookView(grader.results, show)}${this.#replay?.render() ?? nothing}${mistakesView(grader)}`;
  }

  #othersView({ results }: Grader): TemplateResult | typeof nothing {
    const count = results.filter((each) => !isGrade(each) && each.error.code === "other-exercise").length;
    if (count === 0) return nothing;
    return html`<div class="note actions"><span>${counted(count, "grade.others.one", "grade.others.many")}</span>
      ${button(say("grade.others.accept"), () => this.#regrade({ anyExerciseFor: this.#terms }))}</div>`;
  }

  #keep(changes: Partial<ClassFiles>): void {
    this.#class = { ...this.#class, ...changes };
    this.#notKept = keepFiles(this.#class);
    this.#app.redraw();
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
      this.#refuseExercise(file.name, error);
    }
    this.#app.redraw();
  }

  #refuseExercise(file: string, error: unknown): void {
    this.#fault = say("grade.exercise-fault", { file, fault: describeFault(faultOf(error)) });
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
    this.#working = false;
    this.#app.redraw();
  }
}
