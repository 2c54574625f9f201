import type { Engine, Exercise, OutputFormat } from "../../../wasm/index.ts";
import type { Command, Result } from "../../cli/command.ts";
import { aligned, noteLines } from "../../cli/print.ts";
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
  if (!loop) return ["", "No adjusted cost is negative:", ...table];
  const corners = loop.map((cell, index) => `${index % 2 === 0 ? "+" : "-"}(${cell.join(", ")})`);
  return [
    "",
    `Iteration ${at + 1}, adjusted costs:`,
    ...table,
    `Shift ${shift} round the loop ${corners.join(" ")}:`,
    ...planLines(run, flows),
  ];
}

function reportLines({ summary, shipments = [], otherShipments }: TransportAnswer): string[] {
  const listed = (lines: typeof shipments): string[] => lines.map(({ message }) => `  ${message}`);
  return [summary.message, ...listed(shipments), ...(otherShipments ? ["Another:", ...listed(otherShipments)] : [])];
}

function solveTable(engine: Engine, exercise: Exercise, listSteps: boolean | undefined): Result {
  const run = engine.ask("transport", { ...exercise, listSteps });
  const { answer, ...rest } = run;
  const { status, objective, unique, plan, otherPlan, summary } = answer;
  const startLines = (): string[] => [
    `Starting plan, ${run.start.cost === null ? "with a flow on a forbidden link" : `with the total ${run.start.cost}`}:`,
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

export const transportCommands: Command[] = [
  {
    name: "transport",
    usage: ["FILE [--start S]", "solve a transportation or assignment table, step by step"],
    options: {
      start: { value: "S", purpose: "northwest (the default), smallest-cost or vogel" },
      max: { purpose: "take the entries as profits, and maximise" },
      steps: { purpose: "list the steps even of a table with more than 1,000 cells" },
      to: { value: "F", purpose: "write it as a linear program instead: text, lp, mps or latex" },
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
  },
];
