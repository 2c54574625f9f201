/** A ruled tableau or a dictionary, in any layout: the one in play, an earlier one or a preview. */

import { html, nothing, type TemplateResult } from "lit";
import type { Basis, Board, Exact, Mark, Ratio } from "../../wasm/index.ts";
import { type BoardRow, basicName, placeRatios, unitRows } from "../core/board.ts";
import { type EntriesOptions, entries } from "./entries.ts";
import { columnWidths, isLarge, tracksOf } from "./matrix.ts";
import { say } from "./messages.ts";
import { name, number, numberWidth, sentence } from "./notation.ts";
import { type VisibleColumns, withVisibleColumns } from "./visible-columns.ts";

export interface TableauOptions {
  label: string;
  marks?: Mark[];
  ratios?: Ratio[];
  redundant?: number[];
  /** Given for a tableau in which cells are chosen. */
  play?: {
    /** Column i of Q stands in the tableau under startBasis[i − 1]. */
    startBasis?: Basis;
    /** Leave room for ratios below, so that nothing moves when they appear. */
    ratiosBelow?: boolean;
    pointingAt?: "row" | "column" | null;
    finished?: boolean;
    /** A second grid beside the one in play. */
    secondary?: boolean;
  };
}

function ratioCell(ratios: Map<number, Exact>, line: number, role: string): TemplateResult {
  const value = ratios.get(line);
  const content = value !== undefined ? number(value) : ratios.size > 0 && line > 0 ? "–" : "";
  return html`<div role=${role} class="cell ratio">${content}</div>`;
}

class TableauDrawing {
  readonly #board: Board;
  readonly #options: TableauOptions;
  readonly texts: string[][];
  readonly isDictionary: boolean;
  readonly constantsLast: boolean;
  readonly #units: BoardRow[];
  readonly #columns: number[];
  readonly #cellRole: string;
  readonly #beside: Map<number, Exact>;
  readonly #below: Map<number, Exact>;
  readonly basicWidth: string;
  readonly #tracks: string;

  constructor(board: Board, options: TableauOptions) {
    const { names, view } = board;
    this.#board = board;
    this.#options = options;
    this.texts = view.tableau ?? board.tableau;
    this.isDictionary = view.layout === "dictionary";
    this.constantsLast = view.columns[0] !== 0;
    this.#units = unitRows(board);
    const hasUnits = this.#units.length > 0;
    this.#columns = view.columns.filter((column) => !view.hidden.includes(column));
    this.#cellRole = options.play ? "gridcell" : "cell";
    ({ beside: this.#beside, below: this.#below } = placeRatios(options.ratios));

    const headings = view.layout === "standard" ? [] : view.rows.map(({ objective }) => objective?.message ?? "");
    const longest = Math.max(2, ...[...names, ...headings].map((text) => text.length));
    this.basicWidth = `${Math.max(hasUnits ? 4 : 0, longest) + String(board.basis.length).length + (this.isDictionary ? 2.6 : 0.6)}ch`;
    const least = view.columns.map((column, at) => {
      const { length } = names[column - 1] ?? (options.play || hasUnits ? say("tableau.rhs") : "");
      if (!this.isDictionary || column === 0) return length;
      return length + 2.4 + Math.max(...this.texts.map((row) => numberWidth(row[at] ?? "")));
    });
    const widths = columnWidths([...this.texts, view.columns.map((column) => this.#below.get(column) ?? "")], least);
    this.#tracks = tracksOf([
      this.basicWidth,
      ...this.#units.map(() => "3ch"),
      ...widths.filter((_, at) => !view.hidden.includes(view.columns[at] ?? 0)),
      ...columnWidths([[""], ...[...this.#beside.values()].map((value) => [value])]),
    ]);
  }

  headerRow(): TemplateResult {
    const { names, view } = this.#board;
    const word = (text: string, seen: boolean): TemplateResult =>
      html`<span class=${seen ? "heading-word" : "unseen"}>${text}</span>`;
    const constants =
      view.layout === "extended"
        ? name("b")
        : word(say(this.constantsLast ? "tableau.rhs" : "tableau.constant"), this.constantsLast);
    const heading = (column: number): TemplateResult => {
      if (column === 0) return html`<div role="columnheader" class="cell first">${constants}</div>`;
      const ofQ = this.isDictionary ? 0 : (this.#options.play?.startBasis?.indexOf(column) ?? -1) + 1;
      const text = names[column - 1] ?? "";
      return html`<div role="columnheader" class="cell" data-column=${column}>${
        ofQ > 0
          ? html`<span class="of-q" title=${say("tableau.column-of-q", { column: ofQ })}>Q<sub>${ofQ}</sub> </span>`
          : nothing
      }${this.isDictionary ? word(text, false) : name(text)}</div>`;
    };
    return html`<div role="row" class="row heads" .style=${this.#tracks}>
      <div role="columnheader" class="cell basic">${word(say(this.constantsLast ? "tableau.basis" : "tableau.basic-variable"), this.constantsLast)}</div>
      ${this.#units.map(({ objective }) => html`<div role="columnheader" class="cell">${objective && sentence(objective)}</div>`)}
      ${this.#columns.map(heading)}
      <div role="columnheader" class="cell ratio"><span class=${this.#beside.size > 0 ? "" : "unseen"}>${say("tableau.ratio")}</span></div></div>`;
  }

  bodyRows(visibleColumns?: VisibleColumns): TemplateResult[] {
    const { names, view, basis, tableau, costM, costW } = this.#board;
    const { play, marks = [], redundant = [] } = this.#options;
    const ofQ = new Set(this.isDictionary ? [] : play?.startBasis);
    const drawing: EntriesOptions = {
      place: play && (play.secondary ? "other" : "cell"),
      columns: view.columns,
      tinted: (column) => ofQ.has(column),
      terms: this.isDictionary ? { names, hidden: view.hidden } : undefined,
      marks: new Map(marks.map(({ cell, role }) => [cell.join(), role])),
      visibleColumns,
    };
    return view.rows.map((line, at) => {
      const { index, objective } = line;
      const basic = basicName(this.#board, line);
      const next = view.rows[at + 1];
      const kinds = {
        costs: objective,
        top: at === 0,
        last: !next,
        "ruled-below": next && !next.objective !== !objective,
        redundant: redundant.includes(index),
      };
      const kind = Object.entries(kinds).flatMap(([word, holds]) => (holds ? word : []));
      const words = objective
        ? say("tableau.objective-row", { name: objective.message })
        : say(kinds.redundant ? "tableau.redundant-row" : "tableau.row", { row: index, name: basic ?? "" });
      const isBare = view.layout === "standard" && index === 0;
      const nameless = this.isDictionary ? "0" : nothing;
      const head = objective && !isBare ? sentence(objective) : basic === undefined ? nameless : name(basic);
      // A column that is not priced out yet is still written, but not in the equation that it is solved for.
      const own = this.isDictionary ? view.columns.indexOf(basis[index - 1] ?? -1) : -1;
      const texts = own < 0 ? (this.texts[at] ?? []) : (this.texts[at] ?? []).with(own, "0");
      return html`<div role="row" class="row ${kind.join(" ")}" .style=${this.#tracks}><div role="rowheader" class="cell basic"
        data-row=${index} aria-label=${words}><span class="row-number">${objective && !isBare ? nothing : index}</span>${head}${this.isDictionary ? " =" : nothing}</div>${this.#units.map(
          (unit) => html`<div role=${this.#cellRole} class="cell">${unit === line ? 1 : 0}</div>`,
        )}${entries(texts, index, drawing, tableau[index] ?? costM ?? costW)}${ratioCell(this.#beside, objective ? 0 : index, this.#cellRole)}</div>`;
    });
  }

  ratioRow(): TemplateResult | typeof nothing {
    const isEmpty = this.#below.size === 0;
    if (isEmpty && !this.#options.play?.ratiosBelow) return nothing;
    return html`<div role="row" class="row ratios" .style=${this.#tracks} aria-hidden=${isEmpty ? "true" : nothing}>
      <div role="rowheader" class="cell basic ratio">${isEmpty ? "" : say("tableau.ratio")}</div>
      ${[...this.#units.map(() => 0), ...this.#columns].map((column) => ratioCell(this.#below, column, this.#cellRole))}</div>`;
  }
}

export function tableauView(board: Board, options: TableauOptions): TemplateResult {
  const { label, play } = options;
  const drawing = new TableauDrawing(board, options);
  const shape = drawing.isDictionary ? " dictionary" : drawing.constantsLast ? " constants-last" : "";
  return html`<div class="tableau scrolls${shape}${isLarge(drawing.texts) ? " large" : ""}" role=${play ? "grid" : "table"}
    aria-label=${label} tabindex=${play ? nothing : 0} data-layout=${board.view.layout} ?data-current=${play && !play.secondary}
    data-pointing=${play?.pointingAt ?? nothing} ?data-finished=${play?.finished} .style=${`--basic-width: ${drawing.basicWidth}`}>
    ${drawing.headerRow()}${withVisibleColumns(drawing.texts, (visibleColumns) => drawing.bodyRows(visibleColumns))}${drawing.ratioRow()}
  </div>`;
}
