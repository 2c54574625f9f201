/** What has been typed into an exercise and not yet sent. It is no move, but a reload should not lose it. */

import type { Store } from "./store.ts";

interface Typing {
  /** How many moves had been made. */
  moves: number;
  /** The label and the text of every box. */
  boxes: [string, string][];
}

type Box = HTMLInputElement | HTMLTextAreaElement;

const boxSelector = "textarea, input:is(:not([type]), [type=text])";
const boxesIn = (root: ParentNode): Box[] => [...root.querySelectorAll<Box>(boxSelector)];
const labelOf = (box: Box): string => box.getAttribute("aria-label") ?? "";
const keyOf = (workKey: string): string => workKey.replace("work", "typing");

const isTyping = ({ boxes }: Partial<Typing>): boolean => Array.isArray(boxes) && boxes.every(Array.isArray);

export function saveTyping(store: Store, workKey: string, root: ParentNode, moves: number): void {
  const boxes = boxesIn(root).map((box) => [labelOf(box), box.value]);
  if (boxes.some(([, text]) => text)) store.write(keyOf(workKey), { moves, boxes });
  else forgetTyping(store, workKey);
}

export function forgetTyping(store: Store, workKey: string): void {
  store.remove(keyOf(workKey));
}

/** Types it in again, if the same boxes are there. */
export function restoreTyping(store: Store, workKey: string, root: ParentNode, moves: number): void {
  const typing = store.read<Typing>(keyOf(workKey), isTyping);
  if (typing?.moves !== moves) return;
  for (const [at, box] of boxesIn(root).entries()) {
    const [label, text] = typing.boxes[at] ?? [];
    if (label !== labelOf(box) || text === box.value) continue;
    box.value = String(text);
    // It does not leave the element, so it is not saved again.
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
