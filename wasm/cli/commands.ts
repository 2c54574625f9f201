import { type Engine, type Exercise, InputError, mostMoves, type OutputFormat, type Step } from "../index.ts";
import { type Flags, parsePivot, usageError } from "./arguments.ts";
import { answerLines, noteLines, startLines, stepLines } from "./print.ts";

export interface Result {
  json: object;
  lines(): string[];
  /** For standard error, where standard output is a file's content. */
  remarks?: string[];
}

export interface Command {
  /** The options that it takes besides those of every command. */
  flags: (keyof Flags)[];
  run(engine: Engine, exercise: Exercise, words: string[], flags: Flags): Result;
}

/** Of tableaux and Q together. Beyond it the output would not fit in a string. */
const mostEntries = 20_000_000;
const methodFlags: (keyof Flags)[] = ["method", "rule", "basis", "free"];

function refuseExtra([word]: string[]): void {
  if (word !== undefined) throw usageError(`This command takes one file, so "${word}" is one word too many.`);
}

function pivot(engine: Engine, exercise: Exercise, words: string[]): Result {
  const pivots = words.map(parsePivot);
  const session = engine.open(exercise);
  const { setup } = session;
  const { form } = session.state;
  const steps = pivots.flatMap((cell) => {
    session.play({ pivot: cell });
    return session.step ?? [];
  });
  const notes = setup.problem.notes.map(({ message }) => message);
  return {
    json: { names: setup.names, start: setup.start, form, steps, notes },
    lines: () => [
      ...noteLines(notes),
      ...startLines(setup),
      ...steps.flatMap((step) => stepLines(setup.names, step)),
      "",
      `Form: ${session.state.form}`,
    ],
  };
}

function solveBySteps(engine: Engine, exercise: Exercise): Result {
  const session = engine.open(exercise);
  const { setup } = session;
  const steps: Step[] = [];
  const entriesPerStep = setup.start.length * (setup.names.length + 1 + setup.start.length);
  while (!session.state.answer) {
    if (steps.length > mostMoves || steps.length * entriesPerStep > mostEntries) {
      const message = "The run is past the limit for listing: 10,000 pivots, or 20 million entries. Leave out --steps.";
      throw new InputError({ code: "too-many-steps", message });
    }
    session.play({ auto: true });
    const { step } = session;
    if (step) steps.push(step);
  }
  const { answer } = session.state;
  return {
    json: { ...answer, names: setup.names, start: setup.start, steps },
    lines: () => [
      ...noteLines(answer.notes),
      ...startLines(setup),
      ...steps.flatMap((step) => stepLines(setup.names, step)),
      "",
      session.feedback?.message ?? "",
      ...answerLines(answer),
    ],
  };
}

function solve(engine: Engine, exercise: Exercise, words: string[], flags: Flags): Result {
  refuseExtra(words);
  if (flags.steps) return solveBySteps(engine, exercise);
  const answer = engine.solve(exercise);
  return { json: answer, lines: () => [...noteLines(answer.notes), ...answerLines(answer)] };
}

function convert(engine: Engine, exercise: Exercise, words: string[], flags: Flags): Result {
  refuseExtra(words);
  if (flags.to === undefined) throw usageError("convert needs --to text, lp, mps or latex.");
  const json = engine.convert(exercise, flags.to as OutputFormat);
  return { json, lines: () => [json.text.replace(/\n$/, "")], remarks: noteLines(json.notes) };
}

export const commands: ReadonlyMap<string, Command> = new Map([
  ["pivot", { flags: methodFlags, run: pivot }],
  ["solve", { flags: [...methodFlags, "steps"], run: solve }],
  ["convert", { flags: ["to"], run: convert }],
]);
