/** The classic table: costs in the cells' corners, flows in their middles, and the loop drawn over it. */

import { html, nothing, svg, type TemplateResult } from "lit";
import type { Cell, Exact, Mark } from "../../../wasm/index.ts";
import { number, numberWidth, withTrueMinus } from "../../ui/notation.ts";
import { box } from "./box.ts";
import { type Draft, fieldsOf, isSame, offersAssignment, signAt } from "./entered-answer.ts";
import type { TransportBoard, TransportSetup } from "./types.ts";

type Side = "rows" | "columns";

export interface TableOptions {
  setup: TransportSetup;
  board: TransportBoard;
  /** The rest is for the table in play. */
  draft?: Draft;
  marks?: Mark[];
  tabStop?: Cell;
  /** Show the previous adjusted costs in the corners. */
  previous?: boolean;
}

/** In units of one cell, through the middles of the corners. */
function overlay(board: TransportBoard, path: Cell[], closed: boolean, cover: TransportBoard["cover"]): TemplateResult {
  const [rows, columns] = [board.names.rows.length, board.names.columns.length];
  const corners = path.map(([row, column]) => `${column - 0.5} ${row - 0.5}`).join("L");
  const lines = [
    ...cover.rows.map((row) => `M0 ${row - 0.5}H${columns}`),
    ...cover.columns.map((column) => `M${column - 0.5} 0V${rows}`),
  ];
  return html`<svg aria-hidden="true" viewBox="0 0 ${columns} ${rows}" preserveAspectRatio="none">
    ${corners ? svg`<path data-loop d="M${corners}${closed ? "Z" : ""}"/>` : nothing}
    ${lines.map((line) => svg`<path data-cover d=${line}/>`)}</svg>`;
}

export function tableView({ setup, board, draft, marks = [], tabStop, previous }: TableOptions): TemplateResult {
  const { names, left, margins, adjusted } = board;
  const mode = draft?.mode;
  const fields = (mode && fieldsOf[mode]) ?? [];
  const hungarian = setup.task === "hungarian";
  const starting = left.rows.length > 0;
  const corners = (previous || board.againstPrevious ? board.previous : null) ?? board.costs;
  const typed = fields.includes("table") ? draft?.table : fields.includes("plan") ? draft?.plan : null;
  const marksCells = fields.includes("cells") || offersAssignment(mode);
  const chosen = draft && marksCells ? draft.cells : [];
  const path = mode === "loop" ? chosen : board.loop;
  const cover = draft && mode === "cover" ? (draft as unknown as TransportBoard["cover"]) : board.cover;
  const typesMargins = mode === "penalties" || mode === "multipliers";
  const hasMargins = !hungarian && (starting ? setup.start === "vogel" : board.flows.flat().some(Boolean));
  const marginName = (side: Side): string => (starting ? "penalty" : side === "rows" ? "u" : "v");
  const markAt = (cell: Cell): string | undefined => marks.find((mark) => isSame(mark.cell, cell))?.role;
  const staysOpen = mode === "penalties" ? board.waiting?.lines : board.waiting?.kept;
  const isClosed = (side: Side, at: number): boolean =>
    mode !== "plan" && left[side][at] === "0" && !staysOpen?.[side].includes(at + 1);
  const lineLabel = (side: Side, at: number): string => `${side.slice(0, -1)} ${at + 1}`;
  const lineCell = (side: Side, at: number): Cell => (side === "rows" ? [at + 1, 0] : [0, at + 1]);

  const heading = (side: Side, at: number): TemplateResult => {
    const name = html`<small>${at + 1}</small> ${names[side][at]}`;
    const covered = cover[side].includes(at + 1);
    return html`<div role=${side === "rows" ? "rowheader" : "columnheader"} title=${names[side][at] ?? ""}
      data-flag=${markAt(lineCell(side, at)) ?? nothing} ?data-dummy=${board.dummies[side].includes(at + 1)}>${
        mode === "cover"
          ? html`<button type="button" data-line="${side},${at + 1}" aria-pressed=${covered}>${name}</button>`
          : html`<span>${name}${covered ? html`<span class="unseen">, covered</span>` : nothing}</span>`
      }</div>`;
  };

  const amount = (side: Side, at: number): TemplateResult => {
    const [whole = "", rest] = [board.amounts[side][at], mode === "plan" ? undefined : left[side][at]];
    return html`<div role="gridcell" class="rim"><span>${
      rest === undefined || rest === whole
        ? number(whole)
        : html`<s>${number(whole)}</s> <span class="unseen">left:</span>${number(rest)}`
    }</span></div>`;
  };

  const margin = (side: Side, at: number): TemplateResult => {
    const value = margins[side][at];
    const label = `${marginName(side)} of ${lineLabel(side, at)}`;
    const content =
      draft && typesMargins
        ? box(label, draft[side], at, markAt(lineCell(side, at)) === "chosen")
        : html`<span>${value && number(value)}</span>`;
    return html`<div role="gridcell" class="margin">${isClosed(side, at) ? nothing : content}</div>`;
  };

  const entry = (down: number, across: number): TemplateResult => {
    const cell: Cell = [down + 1, across + 1];
    const cost = corners[down]?.[across];
    const flow = board.flows[down]?.[across];
    const reduced = adjusted?.[down]?.[across];
    const corner = path.findIndex((each) => isSame(each, cell));
    const sign = corner < 0 ? "" : withTrueMinus(signAt(mode === "loop" ? (draft?.signs ?? []) : [], corner));
    const selected = chosen.some((each) => isSame(each, cell));
    const picked = isSame(board.cell, cell) || (hungarian && Boolean(flow));
    const middle = hungarian ? (reduced ?? cost ?? "–") : flow;
    // While a box is typed in, the cell still shows what it held.
    const was = typed && (hungarian ? (mode === "adjust" || reduced !== cost) && reduced : flow);
    const below = !hungarian && !typed && !flow && reduced;
    const place = `Row ${cell[0]}, column ${cell[1]}`;
    const label = [
      place,
      cost ? `cost ${cost}` : "no cost",
      hungarian ? `entry ${middle}` : flow ? `flow ${flow}` : "empty",
      !hungarian && reduced && `adjusted ${reduced}`,
      sign && `${sign} corner`,
      picked && "chosen",
      (isClosed("rows", down) || isClosed("columns", across)) && "closed",
    ].filter(Boolean);
    return html`<div role="gridcell" class="entry" data-cell=${draft ? cell.join() : nothing}
      data-value=${middle ?? nothing} data-flag=${markAt(cell) ?? nothing} ?data-picked=${picked || (selected && mode !== "loop")}
      ?data-basic=${!hungarian && Boolean(flow)} ?data-closed=${isClosed("rows", down) || isClosed("columns", across)}
      aria-selected=${marksCells ? selected : nothing}
      tabindex=${draft && !typed ? (isSame(tabStop, cell) ? 0 : -1) : nothing}>
      <span class="unseen">${label.join(", ")}</span>
      ${hungarian && !reduced ? nothing : html`<span class="cost" aria-hidden="true">${cost ? number(cost) : "–"}</span>`}
      ${sign || was ? html`<span class="turn" aria-hidden="true">${was ? html`<span class="was">${number(was)}</span>` : nothing}${sign}</span>` : nothing}
      ${below ? html`<span class="aside" aria-hidden="true">${number(below)}</span>` : nothing}
      ${
        typed
          ? box(place, typed[down] ?? [], across, markAt(cell) === "chosen")
          : html`<span class="middle" aria-hidden="true">${middle && number(middle)}</span>`
      }</div>`;
  };

  const widest = (rows: (Exact | null)[][] | null): number =>
    Math.max(0, ...(rows ?? []).flat().map((value) => (value ? numberWidth(value) : 0)));
  const digits = Math.max(
    widest(board.flows) + 1,
    widest([margins.rows, margins.columns]),
    widest([board.amounts.rows, board.amounts.columns]) * (starting ? 2 : 1),
    widest(corners) + (hungarian ? 0 : 1),
    widest(adjusted) + 1,
  );
  const hasAmounts = !hungarian;
  const filler = html`<div role="gridcell"></div>`;
  const foot = (title: unknown, cell: typeof amount): TemplateResult =>
    html`<div role="row"><div role="rowheader" class="label"><span>${title}</span></div>${names.columns.map((_, at) => cell("columns", at))}</div>`;
  const marginTitle = (side: Side): unknown => (starting ? "penalty" : html`<var>${marginName(side)}</var>`);
  const style = `--rows: ${names.rows.length}; --columns: ${names.columns.length}; --digits: ${digits}`;
  return html`<div class="scrolls" tabindex=${draft ? nothing : 0}><div class="shipping" .style=${style} ?data-typed=${Boolean(typed)}>
    <div role="grid" ?data-current=${Boolean(draft)} aria-multiselectable=${marksCells ? "true" : nothing}
      aria-label=${draft ? "Table. Move with the arrow keys, and choose with Enter." : "Table"}>
      <div role="row">${filler}${names.columns.map((_, at) => heading("columns", at))}
        ${hasAmounts ? html`<div role="columnheader" class="label"><span>supply</span></div>` : nothing}
        ${hasMargins ? html`<div role="columnheader" class="label"><span>${marginTitle("rows")}</span></div>` : nothing}</div>
      ${names.rows.map(
        (
          _,
          down,
        ) => html`<div role="row" class="body">${heading("rows", down)}${names.columns.map((_, across) => entry(down, across))}
          ${hasAmounts ? amount("rows", down) : nothing}${hasMargins ? margin("rows", down) : nothing}</div>`,
      )}
      ${hasAmounts ? foot("demand", amount) : nothing}${hasMargins ? foot(marginTitle("columns"), margin) : nothing}
    </div>${overlay(board, path, mode !== "loop", cover)}</div></div>`;
}
