/** A ruled tableau: the one in play, an earlier one or a preview. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Basis, Exact, Mark, Matrix, Ratio } from "../../wasm/index.ts";
import { type EntriesOptions, entries } from "./entries.ts";
import { columnWidths, isLarge, tracksOf } from "./matrix.ts";
import { name, number } from "./notation.ts";
import { type Sight, withSight } from "./sight.ts";

export interface TableauOptions {
  label: string;
  names: string[];
  tableau: Matrix;
  basis: Basis;
  marks?: Mark[];
  ratios?: Ratio[];
  redundant?: number[];
  /** Given for the tableau in play alone. */
  play?: {
    /** Column i of Q stands in the tableau under startBasis[i − 1]. */
    startBasis: Basis;
    /** Leave room for ratios below, so that nothing moves when they appear. */
    ratiosBelow: boolean;
    pointingAt: "row" | "column" | null;
    finished: boolean;
  };
}

/** A column's ratios stand beside their rows, and a row's ratios below their columns. */
function placeRatios(ratios: Ratio[]): { beside: Map<number, Exact>; below: Map<number, Exact> } {
  const beside = new Map<number, Exact>();
  const below = new Map<number, Exact>();
  for (const { entry, dividend, value } of ratios) {
    if (dividend[1] === 0) beside.set(entry[0], value);
    else below.set(entry[1], value);
  }
  return { beside, below };
}

function ratioCell(ratios: Map<number, Exact>, line: number, role: string): TemplateResult {
  const value = ratios.get(line);
  const content = value !== undefined ? number(value) : ratios.size > 0 && line > 0 ? "–" : "";
  return html`<div role=${role} class="cell ratio">${content}</div>`;
}

function headerRow({ names, play }: TableauOptions, hasRatios: boolean, tracks: string): TemplateResult {
  const heading = (text: string, at: number): TemplateResult => {
    const ofQ = (play?.startBasis.indexOf(at + 1) ?? -1) + 1;
    return html`<div role="columnheader" class="cell" data-column=${at + 1}>${
      ofQ > 0 ? html`<span class="of-q" title="Equal to column ${ofQ} of Q">Q<sub>${ofQ}</sub> </span>` : nothing
    }${name(text)}</div>`;
  };
  return html`<div role="row" class="row heads" .style=${tracks}>
    <div role="columnheader" class="cell basic"><span class="unseen">basic variable</span></div>
    <div role="columnheader" class="cell first"><span class="unseen">constant</span></div>${guard([names], () => names.map(heading))}
    <div role="columnheader" class="cell ratio"><span class=${hasRatios ? "" : "unseen"}>ratio</span></div></div>`;
}

export function tableauView(options: TableauOptions): TemplateResult {
  const { label, names, tableau, basis, marks = [], ratios = [], redundant = [], play } = options;
  const { beside, below } = placeRatios(ratios);
  const ofQ = new Set(play?.startBasis);
  const cellRole = play ? "gridcell" : "cell";
  const drawing: EntriesOptions = {
    place: play && "cell",
    tinted: (column) => ofQ.has(column),
    marks: new Map(marks.map(({ cell, role }) => [cell.join(), role])),
  };

  const basicWidth = `${Math.max(2, ...names.map((text) => text.length)) + String(basis.length).length + 0.6}ch`;
  const belowRow = [0, ...names].map((_, column) => below.get(column) ?? "");
  const tracks = tracksOf([
    basicWidth,
    ...columnWidths([...tableau, belowRow], [play ? 3 : 0, ...names.map((text) => text.length)]),
    ...columnWidths([[""], ...[...beside.values()].map((value) => [value])]),
  ]);

  const bodyRow = (values: Exact[], row: number, sight?: Sight): TemplateResult => {
    const basic = names[(basis[row - 1] ?? 0) - 1];
    const isRedundant = redundant.includes(row);
    const kind = `row${row === 0 ? " costs" : ""}${row === basis.length ? " last" : ""}${isRedundant ? " redundant" : ""}`;
    const words = row === 0 ? "costs" : `row ${row}${isRedundant ? ", redundant" : ""} ${basic ?? ""}`;
    return html`<div role="row" class=${kind} .style=${tracks}><div role="rowheader" class="cell basic" data-row=${row}
      aria-label=${words}><span class="row-number">${row}</span>${basic === undefined ? nothing : name(basic)}</div>${entries(
        values,
        row,
        { ...drawing, sight },
      )}${ratioCell(beside, row, cellRole)}</div>`;
  };
  const bodyRows = (sight?: Sight): TemplateResult[] => tableau.map((values, row) => bodyRow(values, row, sight));
  const ratioRow = (): TemplateResult => html`<div role="row" class="row ratios" .style=${tracks}
    aria-hidden=${below.size === 0 ? "true" : nothing}>
    <div role="rowheader" class="cell basic ratio">${below.size > 0 ? "ratio" : ""}</div>
    ${belowRow.map((_, column) => ratioCell(below, column, cellRole))}</div>`;

  return html`<div class=${isLarge(tableau) ? "tableau scrolls large" : "tableau scrolls"} role=${play ? "grid" : "table"}
    aria-label=${label} ?data-current=${play !== undefined} data-pointing=${play?.pointingAt ?? nothing}
    ?data-finished=${play?.finished} .style=${`--basic-width: ${basicWidth}`}>
    ${headerRow(options, beside.size > 0, tracks)}${withSight(tableau, bodyRows)}${play?.ratiosBelow || below.size > 0 ? ratioRow() : nothing}
  </div>`;
}
