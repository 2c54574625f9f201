/** What a student has typed or pasted, as they have it. */

import { say } from "../messages.ts";
import { emphasised, type Item, type Text } from "./document.ts";

const asText = (line: string): Text => [{ style: "code", text: [line.trim().replace(/\s*\t\s*/g, "  ")] }];

/** A text or the rows of a grid, with a list for each block of lines. Nothing for any other answer. */
export function typedItems(lead: string, answer: unknown): Item[] {
  const isGrid = Array.isArray(answer) && answer.every(Array.isArray) && answer.flat().some(Boolean);
  const text = isGrid ? answer.map((row) => row.map((box) => box || "?").join("\t")).join("\n") : answer;
  if (typeof text !== "string" || !text.trim()) return [];
  const blocks = text.trim().split(/\n\s*\n/);
  return blocks.flatMap((block, at): Item[] => [
    emphasised(at === 0 ? lead : say("document.next-block")),
    { kind: "list", items: block.split("\n").map(asText) },
  ]);
}
