/** Brings over what the first release kept in other places. */

import type { Engine } from "../../../wasm/index.ts";
import { unpack, workFrom } from "../../core/exercise-file/index.ts";
import { say } from "../messages.ts";
import { isRunRecord, type RunRecord, recordOf } from "./record.ts";
import type { Store } from "./store.ts";

const elementPrefix = (): string => `pivot-tutor-element:${location.pathname}#`;

/** An element kept its state as packed text, under the page's path and the activity's name. */
export function adoptElementState(store: Store, activity: string, key: string): void {
  store.adopt(elementPrefix() + activity, key, (text) => recordOf(workFrom(unpack(text, say("saving.subject")))));
}

/** So did an assignment link on the site. `keyOf` gives the key of today for the assignment's terms. */
export function adoptLinkStates(store: Store, keyOf: (terms: string) => string): void {
  const prefix = `${elementPrefix()}pivot-tutor-`;
  for (const terms of store.namesAfter(prefix)) adoptElementState(store, `pivot-tutor-${terms}`, keyOf(terms));
}

/** A run that was finished and then undone was recorded as unfinished. */
export function mendUndoneFinishes(store: Store, engine: Engine): void {
  for (const key of store.keys().filter((each) => each.startsWith("work:"))) {
    const record = store.peek<RunRecord>(key, isRunRecord);
    const { exercise, moves = [], finished, time } = record ?? {};
    if (!exercise || finished || time !== undefined || !moves.some((move) => Object(move).undo)) continue;
    try {
      const { finished, shown } = engine.ask("replay", { exercise, moves });
      store.write(key, { ...record, finished, shown, time: 0 });
    } catch {
      // The student is told when they open it.
    }
  }
}

interface Typing {
  /** How many moves had been made. */
  moves: number;
  /** The label and the text of every box. */
  boxes: [string, string][];
}

const isTyping = ({ boxes }: Partial<Typing>): boolean => Array.isArray(boxes) && boxes.every(Array.isArray);

/**
 * The site kept the text of the boxes by their labels. It is typed in again, and so becomes a draft. The record
 * waits until its boxes are on the page, for some are there only in one layout or after a button is pressed.
 */
export function retype(store: Store, workKey: string, root: ParentNode, moves: number): void {
  const key = workKey.replace("work", "typing");
  const typing = store.read<Typing>(key, isTyping);
  if (typing?.moves !== moves) return;
  const boxes = [...root.querySelectorAll<HTMLInputElement>("textarea, input:is(:not([type]), [type=text])")];
  const fits = typing.boxes.every(([label], at) => boxes[at] && label === (boxes[at].getAttribute("aria-label") ?? ""));
  if (!fits) return;
  store.remove(key);
  for (const [at, box] of boxes.entries()) {
    const text = typing.boxes[at]?.[1] ?? box.value;
    if (text === box.value) continue;
    box.value = String(text);
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
