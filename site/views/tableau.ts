/** A ruled tableau: the one in play, an earlier one or a preview. */

import { html, nothing, type TemplateResult } from "lit";
import type { Basis, Exact, Mark, Matrix, Ratio } from "../../wasm/index.ts";
import { columnWidths, isLarge } from "./matrix.ts";
import { name, number } from "./notation.ts";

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

const markWords: Record<Mark["role"], string> = {
  chosen: "your choice",
  better: "circled",
  evidence: "marked",
  damage: "spoilt",
};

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

function headerRow({ names, play }: TableauOptions, hasRatios: boolean): TemplateResult {
  const heading = (text: string, at: number): TemplateResult => {
    const ofQ = (play?.startBasis.indexOf(at + 1) ?? -1) + 1;
    return html`<div role="columnheader" class="cell" data-column=${at + 1}>${
      ofQ > 0 ? html`<span class="of-q" title="Equal to column ${ofQ} of Q">Q<sub>${ofQ}</sub> </span>` : nothing
    }${name(text)}</div>`;
  };
  return html`<div role="row" class="row heads">
    <div role="columnheader" class="cell basic"><span class="unseen">basic variable</span></div>
    <div role="columnheader" class="cell constant"><span class="unseen">constant</span></div>${names.map(heading)}
    <div role="columnheader" class="cell ratio"><span class=${hasRatios ? "" : "unseen"}>ratio</span></div></div>`;
}

export function tableauView(options: TableauOptions): TemplateResult {
  const { label, names, tableau, basis, marks = [], ratios = [], redundant = [], play } = options;
  const { beside, below } = placeRatios(ratios);
  const markAt = new Map(marks.map(({ cell, role }) => [cell.join(), role]));
  const ofQ = new Set(play?.startBasis);
  const cellRole = play ? "gridcell" : "cell";

  const entry = (value: Exact, row: number, column: number): TemplateResult => {
    const place = `${row},${column}`;
    const mark = markAt.get(place);
    const kind = column === 0 ? "cell constant" : ofQ.has(column) ? "cell tinted" : "cell";
    return html`<div role=${cellRole} class=${kind} data-cell=${play ? place : nothing}
      data-value=${play ? value : nothing} data-mark=${mark ?? nothing}
      aria-description=${mark ? markWords[mark] : nothing} tabindex=${play ? -1 : nothing}>${number(value)}</div>`;
  };
  const bodyRow = (values: Exact[], row: number): TemplateResult => {
    const basic = names[(basis[row - 1] ?? 0) - 1];
    const isRedundant = redundant.includes(row);
    const words = row === 0 ? "costs" : `row ${row}${isRedundant ? ", redundant" : ""} `;
    return html`<div role="row" class=${row === 0 ? "row costs" : isRedundant ? "row redundant" : "row"}>
      <div role="rowheader" class="cell basic" data-row=${row}><span class="unseen">${words}</span><span
        class="row-number" aria-hidden="true">${row}</span>${basic === undefined ? nothing : name(basic)}</div>${values.map(
          (value, column) => entry(value, row, column),
        )}${ratioCell(beside, row, cellRole)}</div>`;
  };
  const ratioRow = html`<div role="row" class="row ratios" aria-hidden=${below.size === 0 ? "true" : nothing}>
    <div role="rowheader" class="cell basic ratio">${below.size > 0 ? "ratio" : ""}</div>
    ${[0, ...names].map((_, column) => ratioCell(below, column, cellRole))}</div>`;

  const longestName = Math.max(0, ...names.map((text) => text.length));
  const belowRow = [0, ...names].map((_, column) => below.get(column) ?? "");
  const widths = [
    `max(var(--cell-width), ${longestName + 1.5}ch)`,
    ...columnWidths([...tableau, belowRow], [play ? 3 : 0, ...names.map((text) => text.length)]),
    ...columnWidths([[""], ...[...beside.values()].map((value) => [value])]),
  ];
  return html`<div class=${isLarge(tableau) ? "tableau scrolls large" : "tableau scrolls"} role=${play ? "grid" : "table"}
    aria-label=${label} ?data-current=${play !== undefined} data-pointing=${play?.pointingAt ?? nothing}
    ?data-finished=${play?.finished} .style=${`--columns: ${widths.join(" ")}`}>
    ${headerRow(options, beside.size > 0)}${tableau.map(bodyRow)}${play?.ratiosBelow || below.size > 0 ? ratioRow : nothing}
  </div>`;
}
