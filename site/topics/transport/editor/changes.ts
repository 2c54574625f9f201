/** What else changes in an entered table when it is replaced, or is shown in the other tab. */

import type { Engine } from "../../../../wasm/index.ts";
import type { TransportTable } from "../types.ts";
import { type EnteredTable, gridOf, gridText } from "./entered-table.ts";

type Changes = Partial<EnteredTable>;

/** The text as it reads with no setting. Null if it has a fault, which the editor shows in place. */
function tableIn(engine: Engine, problem: string): TransportTable | null {
  try {
    return engine.ask("transport-table", { problem });
  } catch {
    return null;
  }
}

/** A different table altogether. It says for itself whether it holds profits, and its kind decides the method. */
export function newText(engine: Engine, { method }: EnteredTable, text: string): Changes {
  // The first characters of any table read as an assignment.
  const table = text.trim().includes("\n") ? tableIn(engine, text) : null;
  const start = method === "hungarian" ? "northwest" : method;
  const fitting = table?.assignment ? "hungarian" : start;
  return { entry: "text", text, direction: undefined, directionIsChosen: false, method: table ? fitting : method };
}

/** The grid has no title, so the record holds what the title said. */
export function intoGrid(table: TransportTable): Changes {
  const { assignment, direction } = table;
  return { entry: "grid", grid: gridOf(table), assignment, ...(direction === "max" && { direction }), ahead: [] };
}

/** A direction that the text states is left to the text, so that an edit of its title counts. */
export function intoText(engine: Engine, entered: EnteredTable): Changes {
  const { direction, directionIsChosen, ahead } = entered;
  const title = direction === "max" && !directionIsChosen ? "max\n" : "";
  const written = ahead.includes("grid") ? { text: `${title}${gridText(entered)}\n`, ahead: [] } : null;
  const isStated = written ? title !== "" : tableIn(engine, entered.text)?.direction === direction;
  return { entry: "text", ...written, ...(isStated && !directionIsChosen && { direction: undefined }) };
}
