/** A tableau in its layout, and Q, as tables. The engine has already moved and signed every entry. */

import type { Board, BoardView, Cell, Matrix, Ratio } from "../../../wasm/index.ts";
import { say, sayInPieces } from "../messages.ts";
import { type Span, type Table, type Text, termText } from "./document.ts";

export interface BoardNotes {
  caption?: Text;
  /** Each row gets the name that the row operations give it. */
  numbered?: boolean;
  pivot?: Cell;
  ratios?: Ratio[];
}

type Line = BoardView["rows"][number];

const inverseCaption: Text = sayInPieces<Span>("table.inverse", {
  inverse: { tex: "B^{-1}", display: false },
  y: { name: "y" },
});

export function matrixTable(caption: Text, matrix: Matrix): Table {
  return { caption, look: "matrix", rows: matrix.map((row) => row.map((number) => [{ number }])) };
}

function headOf({ names, basis, view }: Board, { index, objective }: Line): Text {
  if (objective) return view.layout === "standard" && index === 0 ? [] : objective.parts;
  const name = names[(basis[index - 1] ?? 0) - 1];
  return name === undefined ? [] : [{ name }];
}

function symbolOf({ index, objective }: Line): Text {
  return [{ name: `R${index > 0 && objective ? objective.message : index}` }];
}

function circled(text: Text, [row, column]: Cell, pivot?: Cell): Text {
  return pivot?.[0] === row && pivot[1] === column ? [{ style: "pivot", text }] : text;
}

function dictionary(board: Board, { caption = [], numbered, pivot }: BoardNotes): Table {
  const { names, basis, view } = board;
  const rows = view.rows.map((line, place) => {
    const head = headOf(board, line);
    const cells = view.columns.flatMap((column, at): Text[] => {
      const number = (view.tableau ?? board.tableau)[place]?.[at] ?? "0";
      if (view.hidden.includes(column)) return [];
      if (column === 0) return [[{ number }]];
      // A column that is not priced out yet is still written, but not in the equation that it is solved for.
      if (number === "0" || column === basis[line.index - 1]) return [[]];
      return [circled(termText(number, names[column - 1] ?? "", false), [line.index, column], pivot)];
    });
    return [
      [...(head.length > 0 ? head : [{ number: "0" }]), " = "],
      ...cells,
      ...(numbered ? [["\u2003(", ...symbolOf(line), ")"]] : []),
    ];
  });
  return { caption, look: "equations", rows };
}

function tableau(board: Board, { caption = [], numbered, pivot, ratios = [] }: BoardNotes): Table {
  const { names, view, costM } = board;
  const constantsFirst = view.columns[0] === 0;
  const hasUnits = view.layout === "textbook" || view.layout === "bottom";
  const units = view.rows.filter(({ index, objective }) => hasUnits && objective && !(index > 0 && costM));
  // A column's ratios stand beside their rows, and a row's ratios below their columns.
  const beside = ratios.filter(({ dividend }) => dividend[1] === 0);
  const below = ratios.filter(({ dividend }) => dividend[1] !== 0);
  const ratioAt = (among: Ratio[], side: 0 | 1, line: number): Text =>
    among.filter(({ entry }) => entry[side] === line).map(({ value }) => ({ number: value }));
  const row = (head: Text, unit: (line: Line) => Text, cell: (column: number, at: number) => Text, last: Text) => [
    head,
    ...units.map(unit),
    ...view.columns.map(cell),
    ...(beside.length > 0 ? [last] : []),
  ];

  const constants: Text = constantsFirst ? [] : hasUnits ? [say("table.constants")] : [{ name: "b" }];
  const rows = [
    row(
      constantsFirst ? [] : [say("table.basis")],
      (unit) => headOf(board, unit),
      (column) => (column === 0 ? constants : [{ name: names[column - 1] ?? "" }]),
      [say("table.ratio")],
    ),
    ...view.rows.map((line, place) =>
      row(
        headOf(board, line),
        (unit) => [{ number: unit === line ? "1" : "0" }],
        (column, at) =>
          circled([{ number: (view.tableau ?? board.tableau)[place]?.[at] ?? "" }], [line.index, column], pivot),
        ratioAt(beside, 0, line.index),
      ),
    ),
  ];
  if (below.length > 0)
    rows.push(
      row(
        [say("table.ratio")],
        () => [],
        (column) => ratioAt(below, 1, column),
        [],
      ),
    );

  const stub = numbered ? 2 : 1;
  if (numbered) {
    for (const [at, cells] of rows.entries()) {
      const line = view.rows[at - 1];
      cells.unshift(line ? symbolOf(line) : []);
    }
  }

  const end = stub + units.length + view.columns.length;
  const turns = view.rows.flatMap(({ objective }, at) =>
    at === 0 || !objective !== !view.rows[at - 1]?.objective ? at + 1 : [],
  );
  const rules = { rows: [...turns, view.rows.length + 1], columns: [stub, constantsFirst ? stub + 1 : end - 1, end] };
  return { caption, look: "ruled", rows, rules };
}

export function boardTables(board: Board, notes: BoardNotes = {}): Table[] {
  const q = board.q && (board.view.q ?? board.q);
  const own = (board.view.layout === "dictionary" ? dictionary : tableau)(board, notes);
  if (!q) return [own];
  const { inverse } = board.view;
  const apart = inverse && !inverse.isInQ ? [matrixTable(inverseCaption, inverse.entries)] : [];
  return [own, ...apart, matrixTable([{ name: "Q" }], q)];
}
