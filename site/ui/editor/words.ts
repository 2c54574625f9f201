/** What every editor says in the same words. */

import { say } from "../messages.ts";

export const editorWords = {
  understood: say("editor.understood"),
  method: say("editor.method"),
  start: say("editor.start"),
  solve: say("editor.solve"),
  cell: (row: number, column: number): string => say("editor.cell", { row, column }),
  columnName: (column: number): string => say("editor.column-name", { column }),
};
