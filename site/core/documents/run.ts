/** A run of any kind of task as a document. These functions throw InputError. */

import gathered from "#gathered/documents";
import type { Engine, Exercise, Move, Sheet } from "../../../wasm/index.ts";
import { say } from "../messages.ts";
import { taskOf } from "../tasks.ts";
import { emphasised, heading, type Item, type WrittenDocument } from "./document.ts";
import { sheetWriter } from "./sheet-writer.ts";
import { statementItems } from "./statement.ts";
import type { TaskWriter, TaskWriters } from "./task-writer.ts";
import { type Position, transcriptOf } from "./transcript.ts";
import { typedItems } from "./typed-answer.ts";

const writers = new Map((gathered as TaskWriters[]).flatMap((each) => Object.entries(each)));

const writerOf = (exercise: Exercise): TaskWriter => writers.get(taskOf(exercise)) ?? sheetWriter();

/** What a student is given and asked, with nothing of the answer. */
export function givenItems(engine: Engine, exercise: Exercise): Item[] {
  const { given, asks, asksAllAtOnce } = writerOf(exercise);
  const run = transcriptOf(engine, { ...exercise, steps: undefined }, asksAllAtOnce ? undefined : []);
  return [...statementItems(exercise.statement), ...given(run), ...(asks?.(run) ?? [])];
}

/** What is given, and the steps that stand after these moves. Without moves, the tutor's own run. `typed` is what is in the boxes now. */
export function runItems(engine: Engine, exercise: Exercise, moves?: readonly Move[], typed?: unknown): Item[] {
  const run = transcriptOf(engine, exercise, moves);
  const { given, steps } = writerOf(exercise);
  const { state, answer } = run.positions.at(-1) as Position<Partial<Sheet>>;
  const lastAnswer = state.question?.form.kind === "text" ? answer : undefined;
  const rest = run.finished
    ? []
    : [...typedItems(say("document.unaccepted-answer"), typed ?? lastAnswer), emphasised(say("document.unfinished"))];
  return [...statementItems(exercise.statement), ...given(run), ...steps(run), ...rest];
}

export function runDocument(
  engine: Engine,
  exercise: Exercise,
  moves?: readonly Move[],
  typed?: unknown,
): WrittenDocument {
  return [heading(1, exercise.title || say("document.untitled")), ...runItems(engine, exercise, moves, typed)];
}
