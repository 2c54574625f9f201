/** A task that is a worksheet: each question, what the tutor said of its answer, and what that brought to light. */

import type { Block, Sheet } from "../../../wasm/index.ts";
import { say } from "../messages.ts";
import { blockItems } from "./blocks.ts";
import { emphasised, type Item, paragraph, strong } from "./document.ts";
import type { TaskWriter } from "./task-writer.ts";
import type { Transcript } from "./transcript.ts";
import { typedItems } from "./typed-answer.ts";

type SheetRun = Transcript<unknown, Sheet>;

export const blocksOf = ({ given, beside, results }: Sheet): Block[] => [...given, ...beside, ...results];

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

function sheetGiven({ positions: [{ state }] }: SheetRun, title?: string): Item[] {
  const blocks = [...state.given, ...state.beside];
  const problems = blocks.filter(({ kind }) => kind === "problem");
  return [emphasised(title ?? state.subtitle.message), ...[...new Set([...problems, ...blocks])].flatMap(blockItems)];
}

function sheetQuestions({ positions }: SheetRun): Item[] {
  const items = positions.flatMap(({ state }) => (state.question ? [state.question.ask.parts] : []));
  return items.length > 1 ? [{ kind: "list", start: 1, items }] : items.map((text) => paragraph(...text));
}

function sheetSteps({ positions }: SheetRun): Item[] {
  const [{ state: first }] = positions;
  const written = new Set([...first.given, ...first.beside].map((block) => JSON.stringify(block)));
  return positions.flatMap(({ state, said, answer }, at) => {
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
      ...(said && state.question?.form.kind === "text" ? typedItems(say("document.answer"), answer) : []),
      ...(said ? [paragraph(...said.parts), ...(said.blocks ?? []).flatMap(blockItems)] : []),
    ];
  });
}

interface SheetWords {
  /** In place of the sheet's subtitle, if that also says how far the student has got. */
  title?: string;
  /** In place of the questions. The screen asks for one step at a time, and paper asks for the whole. */
  instruction?: string;
}

export function sheetWriter({ title, instruction }: SheetWords = {}): TaskWriter<unknown, Sheet> {
  return {
    given: (run) => sheetGiven(run, title),
    asks: (run) => (instruction ? [paragraph(instruction)] : sheetQuestions(run)),
    steps: sheetSteps,
  };
}
