/** What the keyboard means for Undo: which keystrokes are one step, and the keys for Undo and Redo. */

import type { UndoHistory } from "./history.ts";

/** After this many milliseconds, typing begins a new step. */
const pause = 2000;

export class UndoInput {
  /** Whether the edit that is being made belongs to the same step as the one before. */
  continues = false;
  readonly #travel: (way: keyof UndoHistory) => void;
  /** The keystroke that is being handled, and the one that made the last edit. */
  #now: InputEvent | null = null;
  #last: InputEvent | null = null;

  constructor(travel: (way: keyof UndoHistory) => void) {
    this.#travel = travel;
  }

  /** Call it for each change of the text, typed or not. */
  changed(): void {
    [this.#last, this.#now, this.continues] = [this.#now, null, false];
  }

  /** A step is a run of typing, or of deleting, in one box. A paste or an edit of a selection begins a new one. */
  readonly onBeforeInput = (event: InputEvent): void => {
    const { inputType, timeStamp } = event;
    if (inputType.startsWith("history")) return void this.#go(event, inputType === "historyUndo" ? "past" : "future");
    const box = event.target as HTMLTextAreaElement;
    const last = this.#last;
    this.#now = event;
    this.continues =
      last?.target === box &&
      timeStamp - last.timeStamp < pause &&
      box.selectionStart === box.selectionEnd &&
      (inputType.startsWith("deleteContent")
        ? last.inputType === inputType
        : inputType.endsWith("Text") && /(Text|LineBreak)$/.test(last.inputType));
    // Backspace in an empty box changes nothing.
    setTimeout(() => {
      if (this.#now === event) [this.#now, this.continues] = [null, false];
    });
  };

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
    if (key === "z" || (key === "y" && event.ctrlKey))
      this.#go(event, key === "z" && !event.shiftKey ? "past" : "future");
  };

  #go(event: Event, way: keyof UndoHistory): void {
    event.preventDefault();
    const box = event.target as HTMLElement;
    // Some boxes are not redrawn while they have the focus.
    box.blur();
    this.#travel(way);
    queueMicrotask(() => box.focus({ preventScroll: true }));
  }
}
