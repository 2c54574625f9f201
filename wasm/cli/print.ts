/** Results as aligned text for a terminal. */

import type { Answer, Basis, Matrix, Point, Setup, Step } from "../index.ts";

const width = (text: string): number => [...text].length;

export function aligned(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, width(cell));
    });
  }
  const padded = (cell: string, column: number): string => " ".repeat((widths[column] ?? 0) - width(cell)) + cell;
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

/** A tableau with its names, and Q beside it. */
function tableauLines(names: string[], tableau: Matrix, basis: Basis, q?: Matrix): string[] {
  const header = ["", "", "", ...names, ...(q ? ["", "Q"] : [])];
  const body = tableau.map(([constant = "", ...entries], row) => {
    const basic = names[(basis[row - 1] ?? 0) - 1] ?? "";
    return [basic, constant, "|", ...entries, ...(q ? ["[", ...(q[row] ?? []), "]"] : [])];
  });
  return aligned([header, ...body]);
}

export function noteLines(notes: string[]): string[] {
  return notes.map((note) => `Note: ${note}`);
}

export function startLines(setup: Setup): string[] {
  const changes = setup.standardForm.map(({ message }) => message);
  return [...changes, ...(changes.length > 0 ? [""] : []), ...tableauLines(setup.names, setup.start, setup.startBasis)];
}

export function stepLines(names: string[], step: Step): string[] {
  const code = step.code === "ok" ? "" : ` (${step.code})`;
  const verdict = ["", `Pivot ${step.pivot.join(",")}, stage ${step.stage}: ${step.verdict}${code}`, step.message];
  return step.verdict === "wrong"
    ? verdict
    : [...verdict, "", ...tableauLines(names, step.tableau, step.basis, step.q)];
}

function valueLines(heading: string, values?: Point): string[] {
  const entries = Object.entries(values ?? {});
  if (entries.length === 0) return [];
  return ["", heading, ...aligned(entries.map(([name, value]) => ["", name, "=", value]))];
}

export function answerLines({ words, x, duals, ray, farkas }: Answer): string[] {
  return [
    words.summary.message,
    ...words.optima.map(({ message }) => message),
    "",
    "Proof",
    ...words.proof.map(({ message }) => `  ${message}`),
    ...valueLines("Variables", x),
    ...valueLines("Shadow prices", duals),
    ...valueLines("Ray", ray),
    ...valueLines("Row multipliers", farkas),
  ];
}

/** Names come from the user's file, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}
