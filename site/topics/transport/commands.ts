import type { Engine, Exercise, OutputFormat } from "../../../wasm/index.ts";
import type { Command, CommandResult, TopicCommands } from "../../cli/command.ts";
import { aligned, noteLines } from "../../cli/print.ts";
import { say } from "./messages.ts";
import type { Plan, TransportAnswer, TransportRun, TransportStep } from "./types.ts";

function planLines({ rows, columns }: TransportRun, flows: Plan): string[] {
  return aligned([["", ...columns], ...flows.map((row, at) => [rows[at] ?? "", ...row.map((flow) => flow ?? ".")])]);
}

function iterationLines(
  run: TransportRun,
  { u, v, adjusted, loop, shift, flows }: TransportStep,
  at: number,
): string[] {
  const table = aligned([
    ["", ...run.columns, "", "u"],
    ...adjusted.map((row, index) => [run.rows[index] ?? "", ...row, "|", u[index] ?? ""]),
    ["v", ...v],
  ]);
  if (!loop) return ["", say("command.transport.optimal"), ...table];
  const corners = loop.map((cell, index) => `${index % 2 === 0 ? "+" : "-"}(${cell.join(", ")})`);
  return [
    "",
    say("command.transport.iteration", { count: at + 1 }),
    ...table,
    say("command.transport.shift", { amount: String(shift), corners: corners.join(" ") }),
    ...planLines(run, flows),
  ];
}

function reportLines({ summary, shipments = [], otherShipments }: TransportAnswer): string[] {
  const listed = (lines: typeof shipments): string[] => lines.map(({ message }) => `  ${message}`);
  return [
    summary.message,
    ...listed(shipments),
    ...(otherShipments ? [say("command.transport.other-plan"), ...listed(otherShipments)] : []),
  ];
}

function solveTable(engine: Engine, exercise: Exercise, listSteps: boolean | undefined): CommandResult {
  const run = engine.ask("transport", { ...exercise, listSteps });
  const { answer, ...rest } = run;
  const { status, objective, unique, plan, otherPlan, summary } = answer;
  const startLines = (): string[] => [
    run.start.cost === null
      ? say("command.transport.start-forbidden")
      : say("command.transport.start", { cost: run.start.cost }),
    ...planLines(run, run.start.flows),
  ];
  return {
    json: { status, objective, unique, plan, otherPlan, message: summary.message, ...rest },
    lines: () => [
      ...noteLines(run.notes),
      ...(run.steps.length > 0 ? startLines() : []),
      ...run.steps.flatMap((step, at) => iterationLines(run, step, at)),
      "",
      ...reportLines(answer),
    ],
  };
}

const transport: Command = {
  name: "transport",
  usage: ["FILE [--start S]", say("command.transport.purpose")],
  options: {
    start: { value: "S", purpose: say("command.transport.option.start") },
    max: { purpose: say("command.transport.option.max") },
    steps: { purpose: say("command.transport.option.steps") },
    to: { value: "F", purpose: say("command.transport.option.to") },
  },
  mostWords: 1,
  async prepare(call) {
    const { engine, flags } = call;
    const exercise = {
      ...(await call.exercise()),
      start: flags.last("start"),
      direction: flags.has("max") ? "max" : undefined,
    } as Exercise;
    const to = flags.last("to") as OutputFormat | undefined;
    return () => {
      if (to === undefined) return solveTable(engine, exercise, flags.has("steps") || undefined);
      const json = engine.ask("transport-program", { ...exercise, to });
      return { json, lines: () => [json.text.trimEnd()] };
    };
  },
};

const generate: TopicCommands["generate"] = {
  options: {
    task: { value: "T", purpose: say("command.generate.option.task") },
    start: { value: "S", purpose: say("command.generate.option.start") },
    unbalanced: { purpose: say("command.generate.option.unbalanced") },
    forbidden: { value: "N", purpose: say("command.generate.option.forbidden") },
  },
  request: (flags) => ({
    task: flags.last("task"),
    start: flags.last("start"),
    balanced: !flags.has("unbalanced"),
    forbidden: flags.last("forbidden"),
  }),
};

export default { commands: [transport], generate } satisfies TopicCommands;
