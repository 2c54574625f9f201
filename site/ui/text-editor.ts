/** A text box that marks an error where it is. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Fault } from "../../wasm/index.ts";
import { say } from "./messages.ts";

/** The faulty line, cut before and after the word at fault. Columns count characters, not UTF-16 units. */
function splitAtFault(text: string, { line, column }: Fault): { offset: number; before: string; word: string } {
  const earlier = text.split("\n", line ?? 1);
  const faulty = earlier.pop() ?? "";
  const before = [...faulty].slice(0, (column ?? 1) - 1).join("");
  const word = /^(?:[\p{L}\p{N}_.,]+|.)/u.exec(faulty.slice(before.length))?.[0] ?? "";
  return { offset: earlier.reduce((sum, each) => sum + each.length + 1, before.length), before, word };
}

/** Puts the caret on the fault. */
export function goToFault(box: HTMLTextAreaElement, fault: Fault): void {
  const { offset, word } = splitAtFault(box.value, fault);
  box.setSelectionRange(offset, offset + word.length);
  box.focus();
  box.scrollTop = ((fault.line ?? 1) - 3) * Number.parseFloat(getComputedStyle(box).lineHeight);
}

/** `edit` is told whether the new text took the place of all the old. */
export function textEditor(
  text: string,
  fault: Fault | null,
  edit: (text: string, anew: boolean) => void,
  label = say("text-editor.label"),
): TemplateResult {
  let anew = false;
  const beforeInput = ({ target }: Event): void => {
    const box = target as HTMLTextAreaElement;
    anew = box.selectionEnd - box.selectionStart >= box.value.trim().length;
  };
  const followScroll = ({ target }: Event): void => {
    const box = target as HTMLTextAreaElement;
    box.parentElement?.style.setProperty("--scrolled", `${-box.scrollLeft}px ${-box.scrollTop}px`);
  };
  const place = fault?.line ? splitAtFault(text, fault) : null;
  return html`<div class="text-editor">
    ${place ? html`<div class="fault-line" aria-hidden="true" .style=${`--at-line: ${fault?.line}`}>${place.before}<mark>${place.word || " "}</mark></div>` : nothing}
    <textarea aria-label=${label} aria-describedby="understood" aria-invalid=${fault ? "true" : "false"} rows="8"
      wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" .value=${live(text)}
      @beforeinput=${beforeInput} @input=${(event: Event): void => edit((event.target as HTMLTextAreaElement).value, anew)}
      @scroll=${followScroll}></textarea>
  </div>`;
}
