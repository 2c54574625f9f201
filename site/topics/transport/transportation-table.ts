/** What the table holds in the transportation method: flows, adjusted costs, the loop, and the rims around them. */

import { html, nothing, type TemplateResult } from "lit";
import type { Cell } from "../../../wasm/index.ts";
import { number, withTrueMinus } from "../../ui/notation.ts";
import { box } from "./box.ts";
import { isSame, isStarting, signAt } from "./entered-answer.ts";
import { say } from "./messages.ts";
import {
  type CellContent,
  markOfLine,
  type Rim,
  type Side,
  type TableContent,
  type TableOptions,
  widest,
} from "./table.ts";
import type { StartRule } from "./types.ts";

const multiplierNames = { rows: "u", columns: "v" };

/** The line has nothing left to ship, and is not kept open for a basic 0. */
function isClosed({ board, entered }: TableOptions, side: Side, at: number): boolean {
  const staysOpen = entered?.mode === "penalties" ? board.waiting?.lines : board.waiting?.kept;
  return entered?.mode !== "plan" && board.left[side][at] === "0" && !staysOpen?.[side].includes(at + 1);
}

/** The supplies and demands, and during the start what is left of each. */
function amountsRim({ board, entered }: TableOptions): Rim {
  const cellView = (side: Side, at: number): TemplateResult => {
    const whole = board.amounts[side][at] ?? "";
    const rest = entered?.mode === "plan" ? undefined : board.left[side][at];
    return html`<div role="gridcell" class="rim"><span>${
      rest === undefined || rest === whole
        ? number(whole)
        : html`<s>${number(whole)}</s> <span class="unseen">${say("rim.left")}</span>${number(rest)}`
    }</span></div>`;
  };
  return { titles: { rows: say("rim.supply"), columns: say("rim.demand") }, cellView };
}

/** Vogel's penalties during the start, and then the multipliers. */
function marginsRim(options: TableOptions): Rim {
  const { board, entered } = options;
  const penalty = isStarting(board) ? say("rim.penalty") : null;
  const title = (side: Side): unknown => penalty ?? html`<var>${multiplierNames[side]}</var>`;
  const cellView = (side: Side, at: number): TemplateResult => {
    const value = board.margins[side][at];
    const label = say(side === "rows" ? "rim.of-row" : "rim.of-column", {
      margin: penalty ?? multiplierNames[side],
      number: at + 1,
    });
    const content =
      entered?.mode === "penalties" || entered?.mode === "multipliers"
        ? box(label, entered[side], at, markOfLine(options, side, at) === "chosen")
        : html`<span>${value && number(value)}</span>`;
    return html`<div role="gridcell" class="margin">${isClosed(options, side, at) ? nothing : content}</div>`;
  };
  return { titles: { rows: title("rows"), columns: title("columns") }, cellView };
}

export function transportationContent(options: TableOptions, start: StartRule): TableContent {
  const { board, entered, previous } = options;
  const { flows, amounts, margins } = board;
  const costs = (previous || board.againstPrevious ? board.previous : null) ?? board.costs;
  const isTracing = entered?.mode === "loop";
  const [corners, signs] = isTracing ? [entered.cells, entered.signs] : [board.loop, []];
  const cell = (down: number, across: number): CellContent => {
    const place: Cell = [down + 1, across + 1];
    const flow = flows[down]?.[across];
    const adjusted = board.adjusted?.[down]?.[across];
    const corner = corners.findIndex((each) => isSame(each, place));
    const sign = corner < 0 ? "" : withTrueMinus(signAt(signs, corner));
    const description = [flow ? say("cell.flow", { flow }) : say("cell.empty")];
    if (adjusted) description.push(say("cell.adjusted", { cost: adjusted }));
    if (sign) description.push(say("cell.corner", { sign }));
    return {
      cost: costs[down]?.[across],
      showsCost: true,
      middle: flow,
      held: flow,
      adjusted: flow ? undefined : adjusted,
      sign,
      description,
      isPicked: isSame(board.cell, place),
      isBasic: Boolean(flow),
      isClosed: isClosed(options, "rows", down) || isClosed(options, "columns", across),
    };
  };
  const hasMargins = isStarting(board) ? start === "vogel" : flows.flat().some(Boolean);
  return {
    cell,
    digits: Math.max(
      widest(flows) + 1,
      widest([margins.rows, margins.columns]),
      widest([amounts.rows, amounts.columns]) * (isStarting(board) ? 2 : 1),
      widest(costs) + 1,
      widest(board.adjusted) + 1,
    ),
    rims: hasMargins ? [amountsRim(options), marginsRim(options)] : [amountsRim(options)],
    loop: { corners, isClosed: !isTracing },
  };
}
