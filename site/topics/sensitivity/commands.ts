import { type Engine, type Exercise, InputError, mostMoves, type Sheet, type Step } from "../../../wasm/index.ts";
import { type Flags, fileOptions, layoutOptions, type Options, usageError } from "../../cli/arguments.ts";
import type { Command, Result } from "../../cli/command.ts";
import { answerLines, blockLines, noteLines, startLines, stepLines } from "../../cli/print.ts";
import type { Amounts, Change, SensitivityQuestion } from "./types.ts";

/** Of tableaux and Q together. Beyond it the output would not fit in a string. */
const mostEntries = 20_000_000;
const studyOptions: Options = {
  ...fileOptions,
  ...layoutOptions,
  basis: { value: "x3,x4", purpose: "start from this basis; if it is optimal, it is the one that is studied" },
  free: { value: "W", purpose: "split each free variable (the default), or give them one shift" },
};

/** A name may hold an equals sign, and a number never does. */
function pairIn(flag: string, text: string): [name: string, value: string] {
  const [, name, value] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw usageError(`--${flag} needs NAME=VALUE, not "${text}".`);
  return [name.trim(), value];
}

/** A comma parts two pairs, unless it is a decimal comma. */
function pairsIn(flag: string, text: string): [name: string, value: string][] {
  return text.split(/(?<==[^,=]*(?:,\d+)*),(?=[^,]*=)/).map((pair) => pairIn(flag, pair));
}

function amountsOf(flags: Flags, flag: string): Amounts {
  return Object.fromEntries(flags.all(flag).flatMap((text) => pairsIn(flag, text)));
}

function changeOf(flags: Flags): Change {
  if (!["cost", "rhs", "add", "product"].some((flag) => flags.has(flag)))
    throw usageError("what-if needs at least one of --cost, --rhs, --add and --product.");
  const products = flags.all("product").map((text) => {
    const [[name, cost] = [], ...uses] = pairsIn("product", text);
    return [name, { cost, uses: Object.fromEntries(uses) }];
  });
  return {
    cost: amountsOf(flags, "cost"),
    rhs: amountsOf(flags, "rhs"),
    add: flags.all("add"),
    product: Object.fromEntries(products),
  };
}

function questionsOf(flags: Flags): SensitivityQuestion[] {
  const questions: SensitivityQuestion[] = [];
  for (const ask of ["force", "buy", "sell"] as const) {
    for (const [of, amount] of flags.all(ask).map((text) => pairIn(ask, text))) questions.push({ ask, of, amount });
  }
  for (const text of flags.all("break-even"))
    questions.push({ ask: "break-even", uses: Object.fromEntries(pairsIn("break-even", text)) });
  return questions;
}

function analyze(engine: Engine, exercise: Exercise): Result {
  const { report, answers, ...figures } = engine.ask("analyze", exercise);
  const sentences = report.flatMap(({ kind, content }) => (kind === "list" ? content : []));
  return {
    json: {
      ...figures,
      sentences: sentences.map(({ message }) => message),
      answers: answers.map(({ ask, result, value }) => ({ question: ask.message, message: result.message, value })),
    },
    lines: () => [
      ...noteLines(figures.notes),
      figures.words.summary.message,
      ...report.flatMap((block) => ["", ...blockLines(block)]),
      ...answers.flatMap(({ ask, blocks, result }) => ["", ask.message, ...blocks.flatMap(blockLines), result.message]),
    ],
  };
}

function whatIf(engine: Engine, exercise: Exercise): Result {
  const session = engine.open(exercise);
  const { setup } = session;
  const working: string[] = [];
  while (session.progress.stepKind === "work") {
    const said = [session.play({ hint: true }), session.play({ hint: true }), session.play({ hint: true })];
    const { question } = session.state as unknown as Sheet;
    working.push([question?.ask, ...said, session.play({ auto: true })].map((each) => each?.message).join("\n  "));
  }
  const steps: Step[] = [];
  const before = session.progress.steps;
  const entriesPerStep = setup.start.length * (setup.names.length + 1 + setup.start.length);
  while (!session.state.answer) {
    if (steps.length > mostMoves || steps.length * entriesPerStep > mostEntries) {
      const message = "The run is past the limit for listing: 10,000 pivots, or 20 million entries.";
      throw new InputError({ code: "too-many-steps", message });
    }
    session.play({ auto: true });
    if (session.step) steps.push(session.step);
  }
  const { answer } = session.state;
  return {
    json: { ...answer, working, names: setup.names, start: setup.start, steps },
    lines: () => [
      ...noteLines(answer.notes),
      ...working.flatMap((line) => [line, ""]),
      ...startLines({ ...setup, standardForm: [] }),
      ...steps.flatMap((step, at) => stepLines(step, session.stateAfter(before + at + 1))),
      "",
      ...answerLines(answer),
    ],
  };
}

export const sensitivityCommands: Command[] = [
  {
    name: "analyze",
    usage: ["FILE", "give shadow prices, slacks, reduced costs and ranges"],
    options: {
      ...studyOptions,
      force: { value: "x4=5", purpose: "work out the best solution with a variable held at a value" },
      buy: { value: "r1=40", purpose: "work out the break-even price of adding that much to a right-hand side" },
      sell: { value: "r1=40", purpose: "the same for taking it away" },
      "break-even": { value: "r1=2,r2=1", purpose: "work out the break-even price of a product that uses this" },
    },
    mostWords: 1,
    async prepare(call) {
      const questions = questionsOf(call.flags);
      const exercise = await call.exercise();
      return () => analyze(call.engine, { ...exercise, questions });
    },
  },
  {
    name: "what-if",
    usage: ["FILE CHANGE …", "change the problem, and go on from the old optimum"],
    options: {
      ...studyOptions,
      rule: { value: "R", purpose: "the pivot rule after the change" },
      cost: { value: "x1=7", purpose: "a new objective coefficient; each kind of change may be repeated" },
      rhs: { value: "r2=100", purpose: "a new right-hand side" },
      add: { value: '"x4 = 5"', purpose: "a new constraint" },
      product: { value: "x5=9,r1=2", purpose: "a new variable with its objective coefficient, and what it uses" },
    },
    mostWords: 1,
    async prepare(call) {
      const change = changeOf(call.flags);
      const exercise = await call.exercise();
      return () => whatIf(call.engine, { ...exercise, task: "what-if", change, byHand: false });
    },
  },
];
