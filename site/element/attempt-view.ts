/** What surrounds the exercise in play: the list of an assignment, the student's name, and handing in. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { describeFault, faultOf } from "../../wasm/index.ts";
import { percent } from "../core/grading/percent.ts";
import { mostSubmissionBytes } from "../core/grading/submission.ts";
import { loadEngine } from "../core/load-engine.ts";
import { button, Disclosure } from "../ui/controls.ts";
import { markdownView } from "../ui/markdown.ts";
import { Player } from "../ui/player.ts";
import { type AssignmentAttempt, type Part, progressOf } from "./assignment-attempt.ts";
import { say } from "./messages.ts";
import type { AutoSaver } from "./saving/auto-saver.ts";
import { StudentView } from "./student-view.ts";
import { downloadSubmission, workInFile, workText } from "./work-file.ts";

/** Of an exercise that is written in the page. */
export interface Embedding {
  /** The page or the course names the student. */
  isNamed: boolean;
  caution?: string;
}

export class AttemptView {
  readonly #attempt: AssignmentAttempt;
  readonly #saver: AutoSaver;
  /** Null where a script has loaded the exercise: what surrounds it is then the script's affair. */
  readonly #embedding: Embedding | null;
  readonly #student: StudentView;
  readonly #redraw: () => void;
  readonly #handIn: Disclosure;
  readonly #handInText: Disclosure;
  #fileFault = "";
  /** The control that had the focus has gone, and the keyboard must not lose its place. */
  #refocuses = false;

  constructor(attempt: AssignmentAttempt, saver: AutoSaver, embedding: Embedding | null, redraw: () => void) {
    this.#attempt = attempt;
    this.#saver = saver;
    this.#embedding = embedding;
    this.#redraw = redraw;
    this.#handIn = new Disclosure(redraw);
    this.#handInText = new Disclosure(redraw);
    this.#student = new StudentView(attempt, saver, redraw, () => this.#change(redraw), embedding?.isNamed ?? false);
  }

  drawn(root: ParentNode): void {
    const { shown } = this.#attempt;
    if (shown instanceof Player) shown.view.drawn(root);
    if (this.#refocuses) root.querySelector<HTMLElement>(".name input, .part")?.focus();
    this.#refocuses = false;
  }

  render(): TemplateResult {
    const { shown, parts } = this.#attempt;
    const view = shown instanceof Player ? shown.view : shown;
    const form = this.#student.form();
    return html`${this.#embedding ? this.#troubleView(this.#embedding) : nothing}${this.#headView()}
      <div class="part" tabindex="-1">${form ?? keyed(view, view?.render())}</div>
      ${this.#embedding && !form && parts.some(({ asks }) => asks) ? this.#footView() : nothing}`;
  }

  #troubleView({ caution }: Embedding): unknown {
    const saver = this.#saver;
    const { trouble } = saver;
    const replace = saver.isBlocked
      ? button(say("saving.save-over"), () => this.#change(() => saver.saveOver()))
      : nothing;
    const save = (): void => {
      downloadSubmission(this.#attempt, workText(this.#attempt));
      // A sandbox may block the download without a word, and this part has the work as text.
      this.#handIn.isOpen = true;
      this.#redraw();
    };
    return html`${caution ? html`<p class="note">${caution}</p>` : nothing}${
      trouble
        ? html`<div class="fault actions" data-unsaved><p role="alert">${trouble}</p>
            ${button(say("saving.download"), save)}${replace}</div>`
        : nothing
    }`;
  }

  #headView(): unknown {
    const { assignment, parts, at } = this.#attempt;
    const { statement, exercises } = assignment;
    const title = assignment.title ?? (parts.length === 0 && exercises.length === 1 ? exercises[0].title : "");
    if (!title && !statement && parts.length < 2) return nothing;
    const tab = (part: Part, index: number): TemplateResult => {
      const label = `${index + 1}. ${part.exercise.title ?? say("assignment.untitled")}`;
      return html`<button type="button" aria-pressed=${index === at} @click=${() => this.#turnTo(index)}>${label}${
        progressOf(part).finished ? html`<span role="img" aria-label=${say("assignment.finished")}> ✓</span>` : nothing
      }</button>`;
    };
    return html`<div class="assignment">${title ? html`<h2>${title}</h2>` : nothing}
      ${guard([statement], () => (statement ? markdownView(statement) : nothing))}
      ${parts.length > 1 ? html`<div class="actions" role="group" aria-label=${say("assignment.exercises")}>${parts.map(tab)}</div>` : nothing}</div>`;
  }

  #footView(): TemplateResult {
    const attempt = this.#attempt;
    const { parts, at, result, student } = attempt;
    const part = parts[at] as Part;
    const { finished } = progressOf(part);
    // A gradebook counts attempts itself.
    const canRestart = attempt.assignment.exercises[at]?.restart ?? !this.#saver.host;
    const before = part.history.wiped?.score;
    const scoreLine = [
      student.trim() && (attempt.isPersonal || !this.#embedding?.isNamed) && student,
      say(result.finished ? "score.final" : "score.so-far", { score: percent(result.score) }),
      before !== undefined && say("score.finished-run", { score: percent(before) }),
    ];
    return html`<div class="foot">
      ${this.#handIn.render(say("hand-in.title"), () => this.#handInView())}
      ${this.#saver.isInDoubt ? html`<p class="note">${say("saving.not-from-course")}</p>` : nothing}
      <div class="actions">
        <span data-score=${result.score}>${scoreLine.filter(Boolean).join(" · ")}</span>
        ${this.#student.buttons()}
        ${canRestart ? this.#restartView(part) : nothing}
        ${finished && at + 1 < parts.length ? button(say("assignment.next"), () => this.#change(() => this.#turnTo(at + 1)), { primary: true }) : nothing}
      </div></div>`;
  }

  #restartView(part: Part): TemplateResult {
    const saved = (act: () => void) => (): void => {
      act();
      this.#saver.save();
    };
    const bringBack = saved(() => this.#attempt.bringBack());
    const restart = saved(() => this.#attempt.restart());
    const { wiped } = part.history;
    const isUnbegun = progressOf(part).moves.length === 0;
    return html`${wiped ? button(say("assignment.bring-back"), bringBack) : nothing}${
      wiped && isUnbegun ? nothing : button(say("assignment.restart"), restart, { disabled: isUnbegun })
    }`;
  }

  #handInView(): TemplateResult {
    const attempt = this.#attempt;
    const { host, trouble } = this.#saver;
    const text = (): TemplateResult =>
      html`<textarea readonly rows="4" aria-label=${say("hand-in.submission")} .value=${trouble ? workText(attempt) : JSON.stringify(attempt.submission)}></textarea>`;
    const restarted = attempt.parts.some(({ history }) => history.restarts);
    const isUnconfirmed = host && !host.reports && !this.#embedding?.caution && attempt.answerCount > 0;
    return html`<p>${say(host?.reports && !trouble ? "hand-in.course-gets-score" : "hand-in.send-file")}
      ${say(restarted ? "hand-in.holds-moves.restarted" : "hand-in.holds-moves")}</p>
      ${this.#student.handInView(() => downloadSubmission(attempt))}
      ${this.#handInText.render(say("hand-in.copy-text"), text)}
      ${isUnconfirmed ? html`<p class="actions">${say("hand-in.unconfirmed")} ${button(say("hand-in.send-again"), () => this.#saver.sendAgain())}</p>` : nothing}
      ${this.#otherCopyView()}${this.#otherLoginView()}${host ? nothing : this.#fileView()}`;
  }

  #otherCopyView(): unknown {
    const { submission, work } = this.#attempt;
    if (!work.parts.some(({ other }) => other)) return nothing;
    const parts = work.parts.map(
      ({ other, seed, rules, restarts, moves }) => other ?? { seed, rules, restarts, moves },
    );
    const copy = { format: 1, student: submission.student, ...(parts.length > 1 ? { parts } : parts[0]) };
    return html`<p class="actions">${say("hand-in.other-copy")}
      ${button(say("hand-in.download-other-copy"), () => downloadSubmission(this.#attempt, JSON.stringify(copy)))}</p>`;
  }

  #otherLoginView(): unknown {
    const work = this.#saver.ofOtherLogin;
    if (!work) return nothing;
    return html`<p class="actions">${say("hand-in.other-login")}
      ${button(say("hand-in.claim"), () => this.#change(() => this.#saver.claim(work)))}</p>`;
  }

  /** Not in a course, where a file from a friend would become a grade. */
  #fileView(): TemplateResult {
    const chosen = async ({ target }: Event): Promise<void> => {
      const input = target as HTMLInputElement;
      const file = input.files?.[0];
      if (!file) return;
      try {
        const bytes = new Uint8Array(await file.slice(0, mostSubmissionBytes + 1).arrayBuffer());
        this.#saver.open(workInFile(this.#attempt, (await loadEngine()).decode(bytes)));
        this.#fileFault = "";
      } catch (error) {
        this.#fileFault = say("work-file.not-opened", { file: file.name, reason: describeFault(faultOf(error)) });
      }
      input.value = "";
      this.#redraw();
    };
    return html`<p><label>${say("work-file.open")} <input type="file" @change=${chosen}></label></p>
      ${this.#fileFault ? html`<p class="fault" role="alert">${this.#fileFault}</p>` : nothing}`;
  }

  #turnTo(index: number): void {
    this.#attempt.shown?.stop();
    this.#attempt.at = index;
    this.#saver.save();
  }

  #change(act: () => void): void {
    act();
    this.#refocuses = true;
  }
}
