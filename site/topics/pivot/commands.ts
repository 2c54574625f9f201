import {
  type Engine,
  type Exercise,
  InputError,
  type Iteration,
  type Move,
  mostMoves,
  type OutputFormat,
  type Session,
  type Step,
} from "../../../wasm/index.ts";
import { fileOptions, layoutOptions, type Options, parsePivot, usageError } from "../../cli/arguments.ts";
import type { Command, Result } from "../../cli/command.ts";
import { paperOptions, runWriter } from "../../cli/commands/write.ts";
import { answerLines, boardLines, iterationLines, noteLines, startLines, stepLines } from "../../cli/print.ts";
import { replay } from "../../core/grading/replay.ts";

/** Of tableaux and Q together. Beyond it the output would not fit in a string. */
const mostEntries = 20_000_000;
const methodOptions: Options = {
  ...fileOptions,
  ...layoutOptions,
  ...paperOptions,
  method: {
    value: "M",
    purpose: "standard (the default), simplex, dual-simplex, two-phase, big-m, single-artificial, revised or free",
  },
  "big-m": { value: "N", purpose: "a number for M, which is symbolic otherwise" },
  finish: { value: "M", purpose: "how single-artificial goes on: two-phase (the default) or big-m" },
  rule: { value: "R", purpose: "dantzig (the default), any, bland, lexicographic or greatest-improvement" },
  "phase-0": { value: "W", purpose: "as-needed (the default), or row-by-row: a pivot in every row in turn" },
  basis: { value: "x3,x4", purpose: "start from this basis" },
  free: { value: "W", purpose: "split each free variable (the default), or give them one shift" },
};

/** A run in which the tutor makes every decision but the pivots. */
class Listing {
  readonly session: Session;
  readonly steps: Step[] = [];
  readonly #iterations: Iteration[] = [];
  readonly #lines: (() => string[])[] = [];

  constructor(engine: Engine, exercise: Exercise) {
    this.session = engine.open({ ...exercise, steps: ["pivot"] });
  }

  play(move: Move): void {
    const { session } = this;
    const { filledIn = [], iteration, message } = session.play(move);
    const { step } = session;
    const { steps } = session.progress;
    if (iteration) this.#iterations.push(iteration);
    if (!step) return void this.#lines.push(() => ["", ...(iteration ? iterationLines(iteration) : []), message]);
    this.steps.push(step);
    this.#lines.push(() => stepLines(step, session.stateAfter(steps - filledIn.length)));
    if (filledIn.length === 0) return;
    const board = (): string[] => (iteration ? [] : ["", ...boardLines(session.stateAfter(steps))]);
    this.#lines.push(() => ["", ...filledIn.map((each) => each.message), ...board()]);
  }

  get json(): object {
    const { names, start, startBoard, method } = this.session.setup;
    const { costM, costW } = startBoard;
    return {
      names,
      start,
      costM,
      costW,
      steps: this.steps,
      iterations: method === "revised" ? this.#iterations : undefined,
    };
  }

  lines(): string[] {
    return [...startLines(this.session.setup), ...this.#lines.flatMap((lines) => lines())];
  }
}

function pivot(engine: Engine, exercise: Exercise, words: string[]): Result {
  const pivots = words.map(parsePivot);
  const listing = new Listing(engine, exercise);
  const { session } = listing;
  const { form } = session.state;
  for (const cell of pivots) listing.play({ pivot: cell });
  const notes = session.setup.problem.notes.map(({ message }) => message);
  return {
    json: { ...listing.json, form, notes },
    lines: () => [...noteLines(notes), ...listing.lines(), "", `Form: ${session.state.form}`],
  };
}

/** A written run holds only the pivots that were made. */
function leftOut(engine: Engine, exercise: Exercise, moves: Move[]): string[] {
  const wrong = replay(engine, exercise, moves).moves.filter(({ mistake }) => mistake);
  return wrong.map(({ feedback }) => `Pivot ${feedback.pivot} is wrong, and is left out. ${feedback.message}`);
}

function solveBySteps(engine: Engine, exercise: Exercise): Result {
  const listing = new Listing(engine, exercise);
  const { session, steps } = listing;
  const { start, names } = session.setup;
  const entriesPerStep = start.length * (names.length + 1 + start.length);
  while (!session.state.answer) {
    if (steps.length > mostMoves || steps.length * entriesPerStep > mostEntries) {
      const message = "The run is past the limit for listing: 10,000 pivots, or 20 million entries. Leave out --steps.";
      throw new InputError({ code: "too-many-steps", message });
    }
    listing.play({ auto: true });
  }
  const { answer } = session.state;
  return {
    json: { ...answer, ...listing.json },
    lines: () => [...noteLines(answer.notes), ...listing.lines(), ...answerLines(answer)],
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
      if (call.flags.has("to")) {
        const write = await runWriter(call.engine, call.flags.last("to"));
        const moves = call.words.slice(1).map((word) => ({ pivot: parsePivot(word) }));
        const run = { exercise: { ...exercise, steps: ["pivot"] }, moves };
        return () => ({ ...write([run]), remarks: leftOut(call.engine, run.exercise, moves) });
      }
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
      if (call.flags.has("to")) {
        const write = await runWriter(call.engine, call.flags.last("to"));
        return () => write([{ exercise: { ...exercise, steps: ["pivot"] } }]);
      }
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
