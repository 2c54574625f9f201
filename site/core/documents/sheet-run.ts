/** A task that is a worksheet: each question, what the tutor said of its answer, and what that brought to light. */

import type { Block, Picture, Sheet } from "../../../wasm/index.ts";
import { blockItems } from "./blocks.ts";
import { type Item, paragraph, strong } from "./document.ts";
import type { Transcript } from "./transcript.ts";
import { typedItems } from "./typed.ts";

type SheetRun = Transcript<unknown, Sheet & { picture?: Picture | null }>;

const blocksOf = ({ given, beside, results }: Sheet): Block[] => [...given, ...beside, ...results];

/** A list or a table that a later position has with more lines, or with more of its boxes filled. */
function growsInto(block: Block, later: Block): boolean {
  if (later.kind !== block.kind || later.caption.message !== block.caption.message) return false;
  if (block.kind !== "list" && block.kind !== "table") return false;
  const [lines, more] = [block.content, later.content as typeof block.content];
  const kept = (line: (typeof lines)[number], at: number): boolean => {
    const others = [more[at] ?? []].flat();
    return [line].flat().every(({ message }, column) => ["", "?", others[column]?.message].includes(message));
  };
  return JSON.stringify(lines) !== JSON.stringify(more) && lines.every(kept);
}

export function sheetGiven({ positions: [{ state }] }: SheetRun): Item[] {
  const blocks = [...state.given, ...state.beside];
  const problems = blocks.filter(({ kind }) => kind === "problem");
  // The rest of the subtitle says how far the student has got.
  const [task = ""] = state.subtitle.message.split(" · ");
  return [paragraph({ style: "em", text: [task] }), ...[...new Set([...problems, ...blocks])].flatMap(blockItems)];
}

export function sheetQuestions({ positions }: SheetRun): Item[] {
  const items = positions.flatMap(({ state }) => (state.question ? [state.question.ask.parts] : []));
  return items.length > 1 ? [{ kind: "list", start: 1, items }] : items.map((text) => paragraph(...text));
}

export function sheetSteps({ positions }: SheetRun): Item[] {
  const [{ state: first }] = positions;
  const written = new Set([...first.given, ...first.beside].map((block) => JSON.stringify(block)));
  const items = positions.flatMap(({ state, said, answer }, at) => {
    const later = positions.slice(at + 1, at + 2).flatMap((next) => blocksOf(next.state));
    const news = blocksOf(state).filter(
      (block) => !written.has(JSON.stringify(block)) && !later.some((other) => growsInto(block, other)),
    );
    for (const block of news) written.add(JSON.stringify(block));
    const ask = state.question?.ask;
    const isRepeated = ask?.message === positions[at - 1]?.state.question?.ask.message;
    return [
      ...news.flatMap(blockItems),
      ...(ask && !isRepeated ? [paragraph(strong(...ask.parts))] : []),
      ...(said && state.question?.form.kind === "text" ? typedItems("Your answer:", answer) : []),
      ...(said ? [paragraph(...said.parts), ...(said.blocks ?? []).flatMap(blockItems)] : []),
    ];
  });
  const picture = positions.at(-1)?.state.picture;
  const problem = blocksOf(first).find((block) => block.kind === "problem")?.content;
  if (picture && problem) items.push({ kind: "picture", picture, names: problem.variables.map(({ name }) => name) });
  return items;
}
