import { type Engine, type Exercise, InputError, mostMoves, type OutputFormat, type Step } from "../../index.ts";
import { fileOptions, layoutOptions, type Options, parsePivot, usageError } from "../arguments.ts";
import type { Command, Result } from "../command.ts";
import { answerLines, noteLines, startLines, stepLines } from "../print.ts";

/** Of tableaux and Q together. Beyond it the output would not fit in a string. */
const mostEntries = 20_000_000;
const methodOptions: Options = {
  ...fileOptions,
  ...layoutOptions,
  method: { value: "M", purpose: "standard (the default), simplex, dual-simplex or free" },
  rule: { value: "R", purpose: "dantzig (the default), any, bland, lexicographic or greatest-improvement" },
  basis: { value: "x3,x4", purpose: "start from this basis" },
  free: { value: "W", purpose: "split each free variable (the default), or give them one shift" },
};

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

function solve(engine: Engine, exercise: Exercise): Result {
  const answer = engine.solve(exercise);
  return { json: answer, lines: () => [...noteLines(answer.notes), ...answerLines(answer)] };
}

function convert(engine: Engine, exercise: Exercise, to: string | undefined): Result {
  if (to === undefined) throw usageError("convert needs --to text, lp, mps or latex.");
  const json = engine.convert(exercise, to as OutputFormat);
  return { json, lines: () => [json.text.replace(/\n$/, "")], remarks: noteLines(json.notes) };
}

export const pivotCommands: Command[] = [
  {
    name: "pivot",
    usage: ["FILE [ROW,COLUMN …]", "judge each pivot, and show the tableau and Q"],
    options: methodOptions,
    mostWords: Infinity,
    async prepare(call) {
      const exercise = await call.exercise();
      return () => pivot(call.engine, exercise, call.words.slice(1));
    },
  },
  {
    name: "solve",
    usage: ["FILE [--steps]", "give the answer with its proof"],
    options: { ...methodOptions, steps: { purpose: "show every pivot of the automatic run" } },
    mostWords: 1,
    async prepare(call) {
      const exercise = await call.exercise();
      return () => (call.flags.has("steps") ? solveBySteps : solve)(call.engine, exercise);
    },
  },
  {
    name: "convert",
    usage: ["FILE --to F", "write the problem in another format"],
    options: { ...fileOptions, to: { value: "F", purpose: "text, lp, mps or latex" } },
    mostWords: 1,
    async prepare(call) {
      const exercise = await call.exercise();
      return () => convert(call.engine, exercise, call.flags.last("to"));
    },
  },
];
