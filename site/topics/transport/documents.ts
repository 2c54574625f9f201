/** A transportation or assignment run: what was said of each step, and the tables once in each iteration. */

import type { Exact } from "../../../wasm/index.ts";
import { listItems } from "../../core/documents/blocks.ts";
import {
  emphasised,
  heading,
  type Item,
  numberText,
  paragraph,
  sideBySide,
  strong,
  type Table,
  type Text,
} from "../../core/documents/document.ts";
import type { TaskWriters } from "../../core/documents/task-writer.ts";
import type { Transcript } from "../../core/documents/transcript.ts";
import { isPreparing, isSame } from "./entered-answer.ts";
import { say } from "./messages.ts";
import type { ByLine, TransportBoard, TransportSetup, TransportState } from "./types.ts";
import { startWords } from "./words.ts";

type TableRun = Transcript<TransportSetup, TransportState>;

/** A last column and a last row, each with its heading. */
interface Margins extends ByLine<Exact> {
  headings: [Text, Text];
}

const amountsMargins = (amounts: ByLine<Exact>): Margins => ({
  ...amounts,
  headings: [[say("document.supply")], [say("document.demand")]],
});

function table(
  caption: string,
  names: ByLine<string>,
  entry: (down: number, across: number) => Text,
  margins?: Margins,
): Table {
  const beside = (text: Text): Text[] => (margins ? [text] : []);
  const rows: Text[][] = [
    [[], ...names.columns.map((name) => [name]), ...beside(margins?.headings[0] ?? [])],
    ...names.rows.map((name, down) => [
      [name],
      ...names.columns.map((_, across) => entry(down, across)),
      ...beside(numberText(margins?.rows[down])),
    ]),
    ...(margins ? [[margins.headings[1], ...margins.columns.map(numberText), []]] : []),
  ];
  const rules = { rows: [1, names.rows.length + 1], columns: [1, names.columns.length + 1] };
  return { caption: [caption], look: "ruled", rows, rules };
}

function costsTable(caption: string, names: ByLine<string>, costs: (Exact | null)[][], amounts?: ByLine<Exact>): Table {
  const entry = (down: number, across: number): Text => {
    const number = costs[down]?.[across];
    return number ? [{ number }] : ["–"];
  };
  return table(caption, names, entry, amounts && amountsMargins(amounts));
}

const circled = (text: Text): Text => [{ style: "pivot", text }];

function planTables({ names, flows, amounts, loop, adjusted, margins, cell }: TransportBoard): Table[] {
  const flow = (down: number, across: number): Text => {
    const corner = loop.findIndex((each) => isSame(each, [down + 1, across + 1]));
    return [...numberText(flows[down]?.[across]), ...(corner < 0 ? [] : [corner % 2 ? " (−)" : " (+)"])];
  };
  const caption = say(loop.length > 0 ? "document.flows-and-loop" : "document.flows");
  const plan = table(caption, names, flow, amountsMargins(amounts));
  if (!adjusted) return [plan];
  const cost = (down: number, across: number): Text => {
    const text = numberText(adjusted[down]?.[across]);
    return isSame(cell, [down + 1, across + 1]) ? circled(text) : text;
  };
  return [
    plan,
    table(say("document.adjusted-costs"), names, cost, { ...margins, headings: [[{ name: "u" }], [{ name: "v" }]] }),
  ];
}

function hungarianTable({ names, flows, adjusted, costs, cover }: TransportBoard): Table {
  const marked = (side: "rows" | "columns"): string[] =>
    names[side].map((name, at) => (cover[side].includes(at + 1) ? say("document.covered", { name }) : name));
  return table(say("document.reduced-costs"), { rows: marked("rows"), columns: marked("columns") }, (down, across) => {
    const text = numberText((adjusted ?? costs)[down]?.[across]);
    return flows[down]?.[across] ? circled(text) : text;
  });
}

/** The steps are small, so what is said of several in a row is one paragraph. */
function runOn(items: Item[]): Item[] {
  const joined: Item[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    if (last?.kind === "text" && item.kind === "text") last.text.push(" ", ...item.text);
    else joined.push(item);
  }
  return joined;
}

function transportGiven({ setup: { task, start, table: given } }: TableRun): Item[] {
  const names = { rows: given.sources, columns: given.destinations };
  const amounts = given.assignment ? undefined : { rows: given.supply, columns: given.demand };
  const way =
    task === "hungarian" ? say("document.hungarian") : say("document.transport", { start: startWords[start] });
  const caption = say(given.direction === "max" ? "document.profits" : "document.costs");
  return [emphasised(way), sideBySide([costsTable(caption, names, given.cost, amounts)])];
}

function transportSteps({ setup, positions }: TableRun): Item[] {
  const hungarian = setup.task === "hungarian";
  // By these steps, all that an iteration works out is on the table.
  const shownAt = hungarian ? ["adjust", "conclude"] : ["shift", "conclude"];
  const steps = positions.flatMap(({ state: { step, board }, said }, at): Item[] => {
    const before = positions[at - 1]?.state.step ?? "";
    const items: Item[] = [];
    const isPrepared = isPreparing(before) && !isPreparing(step);
    if (board && isPrepared && JSON.stringify(board.costs) !== JSON.stringify(setup.table.cost)) {
      const amounts = hungarian ? undefined : board.amounts;
      items.push(sideBySide([costsTable(say("document.prepared-costs"), board.names, board.costs, amounts)]));
    }
    if (step === "multipliers" || (step === "cover" && before !== "cover")) {
      const count = positions.slice(0, at + 1).filter(({ state }) => state.step === step).length;
      items.push(heading(2, say("document.iteration", { count })));
    }
    const stopsHere = !said && at > 0 && step !== "finished" && !isPreparing(step);
    if (board && (shownAt.includes(step) || stopsHere || (hungarian && step === "reduce" && before === step)))
      items.push(sideBySide(hungarian ? [hungarianTable(board)] : planTables(board)));
    return said ? [...items, paragraph(...said.parts)] : items;
  });
  const answer = positions.at(-1)?.state.answer;
  if (!answer) return runOn(steps);
  const { summary, shipments = [], otherShipments } = answer;
  return [
    ...runOn(steps),
    heading(2, say("document.answer")),
    paragraph(strong(...summary.parts)),
    ...listItems(shipments),
    ...(otherShipments ? [paragraph(say("document.other-plan")), ...listItems(otherShipments)] : []),
  ];
}

const writer = { given: transportGiven, steps: transportSteps };

export default { transport: writer, hungarian: writer } satisfies TaskWriters;
