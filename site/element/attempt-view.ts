/** What surrounds the exercise in play: the list of an assignment, the student's name, and handing in. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { describeFault, faultOf } from "../../wasm/index.ts";
import { percent } from "../core/grading/percent.ts";
import { mostSubmissionBytes } from "../core/grading/submission.ts";
import { loadEngine } from "../core/load-engine.ts";
import { button, disclosure } from "../ui/controls.ts";
import { markdownView } from "../ui/markdown.ts";
import { Player } from "../ui/player.ts";
import { type AssignmentAttempt, type Part, progressOf } from "./assignment-attempt.ts";
import type { AutoSaver } from "./saving/auto-saver.ts";
import { StudentView } from "./student-view.ts";
import { downloadSubmission, workInFile, workText } from "./work-file.ts";

export interface HandOut {
  /** The page or the course names the student. */
  isNamed: boolean;
  caution?: string;
}

export class AttemptView {
  readonly #sitting: AssignmentAttempt;
  readonly #saver: AutoSaver;
  /** Null where a script has loaded the exercise: what surrounds it is then the script's affair. */
  readonly #handOut: HandOut | null;
  readonly #student: StudentView;
  readonly #redraw: () => void;
  #handingIn = false;
  #showsText = false;
  #fileFault = "";
  /** The control that had the focus has gone, and the keyboard must not lose its place. */
  #refocuses = false;

  constructor(sitting: AssignmentAttempt, saver: AutoSaver, handOut: HandOut | null, redraw: () => void) {
    this.#sitting = sitting;
    this.#saver = saver;
    this.#handOut = handOut;
    this.#redraw = redraw;
    this.#student = new StudentView(sitting, saver, redraw, () => this.#change(redraw), handOut?.isNamed ?? false);
  }

  drawn(root: ParentNode): void {
    const { shown } = this.#sitting;
    if (shown instanceof Player) shown.view.drawn(root);
    if (this.#refocuses) root.querySelector<HTMLElement>(".name input, .part")?.focus();
    this.#refocuses = false;
  }

  render(): TemplateResult {
    const { shown, parts } = this.#sitting;
    const view = shown instanceof Player ? shown.view : shown;
    const form = this.#student.form();
    return html`${this.#handOut ? this.#troubleView(this.#handOut) : nothing}${this.#headView()}
      <div class="part" tabindex="-1">${form ?? keyed(view, view?.render())}</div>
      ${this.#handOut && !form && parts.some(({ asks }) => asks) ? this.#footView() : nothing}`;
  }

  #troubleView({ caution }: HandOut): unknown {
    const saver = this.#saver;
    const { trouble } = saver;
    const replace = saver.isBlocked
      ? button("Save this work over it", () => this.#change(() => saver.saveOver()))
      : nothing;
    const save = (): void => {
      downloadSubmission(this.#sitting, workText(this.#sitting));
      // A sandbox may block the download without a word, and this part has the work as text.
      this.#handingIn = true;
      this.#redraw();
    };
    return html`${caution ? html`<p class="note">${caution}</p>` : nothing}${
      trouble
        ? html`<div class="fault actions" data-unsaved><p role="alert">${trouble}</p>
            ${button("Download my work", save)}${replace}</div>`
        : nothing
    }`;
  }

  #headView(): unknown {
    const { assignment, parts, at } = this.#sitting;
    const { statement, exercises } = assignment;
    const title = assignment.title ?? (parts.length === 0 && exercises.length === 1 ? exercises[0].title : "");
    if (!title && !statement && parts.length < 2) return nothing;
    const tab = (part: Part, index: number): TemplateResult => {
      const label = `${index + 1}. ${part.exercise.title ?? "Exercise"}`;
      return html`<button type="button" aria-pressed=${index === at} @click=${() => this.#turnTo(index)}>${label}${
        progressOf(part).finished ? html`<span role="img" aria-label="finished"> ✓</span>` : nothing
      }</button>`;
    };
    return html`<div class="assignment">${title ? html`<h2>${title}</h2>` : nothing}
      ${guard([statement], () => (statement ? markdownView(statement) : nothing))}
      ${parts.length > 1 ? html`<div class="actions" role="group" aria-label="Exercises">${parts.map(tab)}</div>` : nothing}</div>`;
  }

  #footView(): TemplateResult {
    const sitting = this.#sitting;
    const { parts, at, result, student } = sitting;
    const part = parts[at] as Part;
    const { finished, moves } = progressOf(part);
    const setOpen = (open: boolean): void => {
      this.#handingIn = open;
      this.#redraw();
    };
    const saved = (act: () => void) => (): void => {
      act();
      this.#saver.save();
    };
    // A gradebook counts attempts itself.
    const canRestart = sitting.assignment.exercises[at]?.restart ?? !this.#saver.host;
    const back = part.history.wiped
      ? button(
          "Bring my work back",
          saved(() => sitting.bringBack()),
        )
      : nothing;
    const restart = html`${back}${
      part.history.wiped && moves.length === 0
        ? nothing
        : button(
            "Start again",
            saved(() => sitting.restart()),
            { disabled: moves.length === 0 },
          )
    }`;
    const before = part.history.wiped?.score;
    const named = student.trim() && (sitting.isPersonal || !this.#handOut?.isNamed) ? `${student} · ` : "";
    return html`<div class="foot">
      ${disclosure("Hand in your work", this.#handingIn, setOpen, () => this.#handInView())}
      ${this.#saver.isInDoubt ? html`<p class="note">This work comes from this browser, and not from your course. If it is not yours, press Change student.</p>` : nothing}
      <div class="actions">
        <span data-score=${result.score}>${named}${result.finished ? "Score" : "Score so far"}: ${percent(result.score)}${before === undefined ? "" : ` · the run that you finished: ${percent(before)}`}</span>
        ${this.#student.buttons()}
        ${canRestart ? restart : nothing}
        ${finished && at + 1 < parts.length ? button("Next exercise", () => this.#change(() => this.#turnTo(at + 1)), { primary: true }) : nothing}
      </div></div>`;
  }

  #handInView(): TemplateResult {
    const sitting = this.#sitting;
    const { host, trouble } = this.#saver;
    const setOpen = (open: boolean): void => {
      this.#showsText = open;
      this.#redraw();
    };
    const text = (): TemplateResult =>
      html`<textarea readonly rows="4" aria-label="Your submission" .value=${trouble ? workText(sitting) : JSON.stringify(sitting.submission)}></textarea>`;
    const restarted = sitting.parts.some(({ history }) => history.restarts);
    const isUnconfirmed = host && !host.reports && !this.#handOut?.caution && sitting.answerCount > 0;
    return html`<p>${host?.reports && !trouble ? "Your course gets your score by itself. Send this file only if you are asked to." : "Send this file to your instructor."}
      It holds every move that you made${restarted ? " since you started again, and says that you did" : ""}.</p>
      ${this.#student.handInView(() => downloadSubmission(sitting))}
      ${disclosure("If nothing is downloaded, copy this text", this.#showsText, setOpen, text)}
      ${isUnconfirmed ? html`<p class="actions">No course has said that it keeps this work. ${button("Send it again", () => this.#saver.sendAgain())}</p>` : nothing}
      ${this.#otherCopyView()}${this.#otherLoginView()}${host ? nothing : this.#fileView()}`;
  }

  #otherCopyView(): unknown {
    const { submission, work } = this.#sitting;
    if (!work.parts.some(({ other }) => other)) return nothing;
    const parts = work.parts.map(
      ({ other, seed, rules, restarts, moves }) => other ?? { seed, rules, restarts, moves },
    );
    const copy = { format: 1, student: submission.student, ...(parts.length > 1 ? { parts } : parts[0]) };
    return html`<p class="actions">Another copy of this work went a different way, and did not get as far.
      ${button("Download the other copy", () => downloadSubmission(this.#sitting, JSON.stringify(copy)))}</p>`;
  }

  #otherLoginView(): unknown {
    const work = this.#saver.ofOtherLogin;
    if (!work) return nothing;
    return html`<p class="actions">This browser also has work on this exercise that seems to be another student's.
      ${button("That work is mine", () => this.#change(() => this.#saver.claim(work)))}</p>`;
  }

  /** Not in a course, where a file from a friend would become a grade. */
  #fileView(): TemplateResult {
    const chosen = async ({ target }: Event): Promise<void> => {
      const input = target as HTMLInputElement;
      const file = input.files?.[0];
      if (!file) return;
      try {
        const bytes = new Uint8Array(await file.slice(0, mostSubmissionBytes + 1).arrayBuffer());
        this.#saver.open(workInFile(this.#sitting, (await loadEngine()).decode(bytes)));
        this.#fileFault = "";
      } catch (error) {
        this.#fileFault = `${file.name} was not opened. ${describeFault(faultOf(error))}`;
      }
      input.value = "";
      this.#redraw();
    };
    return html`<p><label>Go on from work that you downloaded <input type="file" @change=${chosen}></label></p>
      ${this.#fileFault ? html`<p class="fault" role="alert">${this.#fileFault}</p>` : nothing}`;
  }

  #turnTo(index: number): void {
    this.#sitting.shown?.stop();
    this.#sitting.at = index;
    this.#saver.save();
  }

  #change(act: () => void): void {
    act();
    this.#refocuses = true;
  }
}
