/** What surrounds the exercise in play: the list of an assignment, the student's name, and handing in. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { describeFault, faultOf } from "../../wasm/index.ts";
import { button, disclosure } from "../views/controls.ts";
import { markdownView } from "../views/markdown.ts";
import { download, slug } from "./download.ts";
import type { Keeper } from "./keeper.ts";
import { Player } from "./player.ts";
import { type Part, progressOf, type Sitting } from "./sitting.ts";

export function downloadSubmission({ assignment, student, submission }: Sitting): void {
  const title = slug(assignment.title ?? assignment.exercises[0].title);
  download(`${title}-${slug(student, "submission")}.json`, `${JSON.stringify(submission)}\n`, "application/json");
}

export class SittingView {
  readonly #sitting: Sitting;
  /** Null where a script has loaded the exercise: saving and handing in are then its affair. */
  readonly #keeper: Keeper | null;
  readonly #redraw: () => void;
  #typedName = "";
  #nameFault = "";
  #handingIn = false;
  #showsText = false;
  /** The control that had the focus has gone, and the keyboard must not lose its place. */
  #refocuses = false;

  constructor(sitting: Sitting, keeper: Keeper | null, redraw: () => void) {
    this.#sitting = sitting;
    this.#keeper = keeper;
    this.#redraw = redraw;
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
    return html`${this.#troubleView()}${this.#headView()}
      <div class="part" tabindex="-1">${view ? keyed(view, view.render()) : this.#nameForm()}</div>
      ${this.#keeper && parts.some(({ asks }) => asks) ? this.#footView(this.#keeper) : nothing}`;
  }

  #troubleView(): unknown {
    const keeper = this.#keeper;
    const caution = keeper?.host?.caution;
    const replace = keeper?.holding
      ? button("Save this work over it", () => this.#change(() => keeper.replace()))
      : nothing;
    const save = (): void => {
      downloadSubmission(this.#sitting);
      // A sandbox may block the download without a word, and this part has the work as text.
      this.#handingIn = true;
      this.#redraw();
    };
    return html`${caution ? html`<p class="note">${caution}</p>` : nothing}${
      keeper?.trouble
        ? html`<div class="fault actions" data-unsaved><p role="alert">${keeper.trouble}</p>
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

  /** Not a form, which a sandboxed frame would not submit. */
  #nameView(name: string, typed: (name: string) => void, label: string, act: () => void): TemplateResult {
    const onInput = ({ target }: Event): void => typed((target as HTMLInputElement).value);
    const onKey = ({ key, isComposing }: KeyboardEvent): void => void (key === "Enter" && !isComposing && act());
    return html`<div class="name actions"><label>Your name or id
        <input .value=${live(name)} maxlength="200" autocomplete="off" @input=${onInput} @keydown=${onKey}></label>
      ${button(label, act, { primary: true })}</div>
      ${this.#nameFault ? html`<p class="fault" role="alert">${this.#nameFault}</p>` : nothing}`;
  }

  #withName(name: string, act: () => void): void {
    this.#nameFault = name.trim() ? "" : "Type your name or id first.";
    try {
      if (!this.#nameFault) act();
    } catch (error) {
      this.#nameFault = describeFault(faultOf(error));
    }
    this.#redraw();
  }

  #nameForm(): TemplateResult {
    const typed = (name: string): void => {
      this.#typedName = name;
    };
    const begin = (): void => this.#withName(this.#typedName, () => this.#beginAs(this.#typedName.trim()));
    return html`<p>Your problem is made from your name or id. Type it as your instructor has it.</p>
      ${this.#nameView(this.#typedName, typed, "Begin", begin)}`;
  }

  #footView(keeper: Keeper): TemplateResult {
    const { parts, at, result, moveCount, isPersonal, student } = this.#sitting;
    const { wiped, canRestart, givenName } = keeper;
    const { finished, moves } = progressOf(parts[at] as Part);
    const setOpen = (open: boolean): void => {
      this.#handingIn = open;
      this.#redraw();
    };
    const restart = wiped
      ? button("Bring my work back", () => keeper.replace(wiped))
      : button("Start again", () => keeper.restart(), { disabled: moves.length === 0 });
    return html`<div class="foot">
      ${disclosure("Hand in your work", this.#handingIn, setOpen, () => this.#handInView(keeper))}
      <div class="actions">
        <span data-score=${result.score}>${isPersonal ? `${student} · ` : ""}${result.finished ? "Score" : "Score so far"}: ${Math.floor(result.score * 100 + 1e-9)}%</span>
        ${isPersonal && !givenName && moveCount === 0 ? button("Change the name", () => this.#beginAs("")) : nothing}
        ${canRestart ? restart : nothing}
        ${finished && at + 1 < parts.length ? button("Next exercise", () => this.#change(() => this.#turnTo(at + 1)), { primary: true }) : nothing}
      </div></div>`;
  }

  #handInView(keeper: Keeper): TemplateResult {
    const sitting = this.#sitting;
    const typed = (name: string): void => {
      sitting.student = name;
      keeper.save();
      this.#redraw();
    };
    const save = (): void => this.#withName(sitting.student, () => downloadSubmission(sitting));
    const setOpen = (open: boolean): void => {
      this.#showsText = open;
      this.#redraw();
    };
    const text = (): TemplateResult =>
      html`<textarea readonly rows="4" aria-label="Your submission" .value=${JSON.stringify(sitting.submission)}></textarea>`;
    return html`<p>${keeper.host?.reports && !keeper.trouble ? "Your course gets your score by itself. Send this file only if you are asked to." : "Send this file to your instructor."}
      It holds every move that you made.</p>
      ${
        sitting.isPersonal || keeper.givenName
          ? html`<div class="actions">${button("Download my submission", save, { primary: true })}</div>`
          : this.#nameView(sitting.student, typed, "Download my submission", save)
      }${disclosure("If nothing is downloaded, copy this text", this.#showsText, setOpen, text)}`;
  }

  #beginAs(student: string): void {
    this.#change(() => this.#sitting.take({ student, parts: [] }));
    this.#keeper?.save();
  }

  #turnTo(index: number): void {
    this.#sitting.shown?.stop();
    this.#sitting.at = index;
    this.#keeper?.save();
    this.#redraw();
  }

  #change(act: () => void): void {
    act();
    this.#refocuses = true;
  }
}
