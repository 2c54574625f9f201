/** A run of any kind of task as paper. These functions throw InputError. */

import type { Engine, Exercise, Move, Sheet } from "../../../wasm/index.ts";
import { pivotGiven, pivotSteps } from "../../topics/pivot/documents.ts";
import { transportGiven, transportSteps } from "../../topics/transport/documents.ts";
import { heading, type Item, paragraph, type WrittenDocument } from "./document.ts";
import { sheetGiven, sheetQuestions, sheetSteps } from "./sheet-run.ts";
import { statementItems } from "./statement.ts";
import { type Position, type Transcript, transcriptOf } from "./transcript.ts";
import { typedItems } from "./typed.ts";

type Write = (run: Transcript<never, never>) => Item[];

interface Writer {
  field: string;
  given: Write;
  asks?: Write;
  steps: Write;
}

/** Each is known by a field of its states, so a new task that has such states needs nothing here. */
const writers: Writer[] = [
  { field: "tableau", given: pivotGiven, steps: pivotSteps },
  { field: "given", given: sheetGiven, asks: sheetQuestions, steps: sheetSteps },
  { field: "board", given: transportGiven, steps: transportSteps },
];

function writerOf({ state }: Position<object>): Writer {
  const writer = writers.find(({ field }) => field in state);
  if (!writer) throw new Error("this kind of task cannot be written down");
  return writer;
}

function written(run: Transcript, part: "given" | "asks" | "steps"): Item[] {
  return writerOf(run.positions[0])[part]?.(run as Transcript<never, never>) ?? [];
}

/** A task may begin as a worksheet and go on to pivots. */
function stepItems(run: Transcript): Item[] {
  const turn = run.positions.findIndex((position) => writerOf(position) !== writerOf(run.positions[0]));
  if (turn < 0) return written(run, "steps");
  const part = (from: number, to?: number): Transcript => ({
    ...run,
    positions: run.positions.slice(from, to) as Transcript["positions"],
  });
  return [...written(part(0, turn), "steps"), ...stepItems(part(turn))];
}

/** On screen these tasks ask for one step at a time, or for typing. Paper asks for the whole. */
const instructions = new Map([
  ["graphical", "Draw the feasible region, find its vertices, and give the optimum if there is one."],
  ["standard-form", "Put the problem in standard form, and write its first tableau."],
  ["dual", "Write the dual."],
  ["dual-solution", "Say how the dual ends, and give its optimum if it has one."],
  ["what-if", "Work the change into the tableau, and go on to the ending of the changed problem."],
  ["model", "Write the objective and the constraints."],
  ["paper", "Solve the problem, and show each tableau."],
]);

/** What a student is given and asked, with nothing of the answer. */
export function givenItems(engine: Engine, exercise: Exercise): Item[] {
  // In other tasks a later question gives away the answer to an earlier one.
  const run = transcriptOf(engine, { ...exercise, steps: undefined }, exercise.task === "sensitivity" ? undefined : []);
  const whole = instructions.get(exercise.task ?? "");
  const asks = whole ? [paragraph(whole)] : written(run, "asks");
  return [...statementItems(exercise.statement), ...written(run, "given"), ...asks];
}

/** What is given, and the steps that stand after these moves. Without moves, the tutor's own run. `typed` is what is in the boxes now. */
export function runItems(engine: Engine, exercise: Exercise, moves?: readonly Move[], typed?: unknown): Item[] {
  const run = transcriptOf(engine, exercise, moves);
  const { state, answer } = run.positions.at(-1) as Position<Partial<Sheet>>;
  const lastAnswer = state.question?.form.kind === "text" ? answer : undefined;
  const rest = run.finished
    ? []
    : [
        ...typedItems("Your answer, which is not yet accepted:", typed ?? lastAnswer),
        paragraph({ style: "em", text: ["The run is not finished."] }),
      ];
  return [...statementItems(exercise.statement), ...written(run, "given"), ...stepItems(run), ...rest];
}

export function paperOf(engine: Engine, exercise: Exercise, moves?: readonly Move[], typed?: unknown): WrittenDocument {
  return [heading(1, exercise.title || "Pivot Tutor"), ...runItems(engine, exercise, moves, typed)];
}
