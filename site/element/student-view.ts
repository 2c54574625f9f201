/** Whose work it is: asking for a name, correcting it, and making way for the next student at the computer. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { describeFault, faultOf } from "../../wasm/index.ts";
import { studentKey } from "../core/generating.ts";
import { button } from "../ui/controls.ts";
import type { AssignmentAttempt } from "./assignment-attempt.ts";
import { say } from "./messages.ts";
import type { AutoSaver } from "./saving/auto-saver.ts";

export class StudentView {
  readonly #attempt: AssignmentAttempt;
  readonly #saver: AutoSaver;
  /** The page or the course gives the name, and the student cannot change it. */
  readonly #isGiven: boolean;
  /** The control that had the focus has gone. */
  readonly #replaced: () => void;
  readonly #redraw: () => void;
  /** "own" while work without a name is given one before it is put away, and "next" while another name is asked for. */
  #wantedName: "own" | "next" | null = null;
  #typed = "";
  #fault = "";

  constructor(
    attempt: AssignmentAttempt,
    saver: AutoSaver,
    redraw: () => void,
    replaced: () => void,
    isGiven: boolean,
  ) {
    this.#attempt = attempt;
    this.#saver = saver;
    this.#isGiven = isGiven;
    this.#redraw = redraw;
    this.#replaced = replaced;
  }

  /** In place of the exercise, while a name is asked for. */
  form(): TemplateResult | null {
    const { isPersonal, parts, student } = this.#attempt;
    if (!this.#wantedName && parts.length > 0) return null;
    const typed = (name: string): void => {
      this.#typed = name;
    };
    const cancel = parts.length > 0 ? button(say("student.cancel"), () => this.#ask(null)) : nothing;
    if (this.#wantedName === "own") {
      return html`<p>${say("student.no-name-yet")}</p>
        ${this.#nameView(this.#typed, typed, say("student.put-away"), () => this.#putAway(), cancel)}`;
    }
    return html`<p>${say(isPersonal ? "student.type-name.personal" : "student.type-name")}
      ${this.#attempt.isBegun ? say("student.work-stays", { student }) : nothing}</p>
      ${this.#nameView(this.#typed, typed, say("student.begin"), () => this.#begin(), cancel)}`;
  }

  /** For the row under the exercise. */
  buttons(): unknown {
    const { isPersonal, isBegun, student } = this.#attempt;
    if (this.#isGiven) return nothing;
    const next = (): void => (student.trim() ? this.#putAway(student) : this.#ask(isBegun ? "own" : "next"));
    return html`${isPersonal ? button(say("student.change-name"), () => this.#ask("next", student)) : nothing}${
      (isBegun || student.trim() || (!isPersonal && this.#saver.otherStudents.all.length > 0)) &&
      this.#saver.isSaved &&
      !this.#saver.host?.reports
        ? button(say("student.change"), next)
        : nothing
    }`;
  }

  /** The button that downloads the submission, with a box for the name if that can still be typed. */
  handInView(download: () => void): TemplateResult {
    const attempt = this.#attempt;
    const label = say("hand-in.download");
    if (attempt.isPersonal || this.#isGiven)
      return html`<div class="actions">${button(label, download, { primary: true })}</div>`;
    const typed = (name: string): void => {
      attempt.student = name;
      this.#saver.typed();
      this.#redraw();
    };
    const handIn = (): void => {
      if (!attempt.isBegun && this.#saver.otherStudents.of(attempt.student)) this.#saver.changeStudent(attempt.student);
      download();
    };
    return this.#nameView(attempt.student, typed, label, () => this.#withName(attempt.student, handIn));
  }

  /** Not a form, which a sandboxed frame would not submit. */
  #nameView(
    name: string,
    typed: (name: string) => void,
    label: string,
    act: () => void,
    more?: unknown,
  ): TemplateResult {
    const onInput = ({ target }: Event): void => typed((target as HTMLInputElement).value);
    const onKey = ({ key, isComposing }: KeyboardEvent): void => void (key === "Enter" && !isComposing && act());
    return html`<div class="name actions"><label>${say("student.name")}
        <input .value=${live(name)} maxlength="200" autocomplete="off" @input=${onInput} @keydown=${onKey}></label>
      ${button(label, act, { primary: true })}${more}</div>
      ${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : nothing}`;
  }

  #ask(what: "own" | "next" | null, typed = ""): void {
    [this.#wantedName, this.#typed, this.#fault] = [what, typed, ""];
    this.#replaced();
  }

  #withName(name: string, act: () => void): void {
    this.#fault = name.trim() ? "" : say("student.name-first");
    try {
      if (!this.#fault) act();
    } catch (error) {
      this.#fault = describeFault(faultOf(error));
    }
    this.#redraw();
  }

  #putAway(name = this.#typed): void {
    this.#withName(name, () => {
      this.#attempt.student = name.trim();
      this.#saver.changeStudent("");
      this.#ask("next");
    });
  }

  #begin(): void {
    const name = this.#typed.trim();
    this.#withName(name, () => {
      if (studentKey(name) !== studentKey(this.#attempt.student)) this.#saver.changeStudent(name, true);
      this.#attempt.student = name;
      this.#saver.save();
      this.#ask(null);
    });
  }
}
