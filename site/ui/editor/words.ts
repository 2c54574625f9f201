/** What every editor says in the same words. */

import { say } from "../messages.ts";

export const editorWords = {
  text: say("editor.text"),
  grid: say("editor.grid"),
  openFile: say("editor.open-file"),
  understood: say("editor.understood"),
  method: say("editor.method"),
  start: say("editor.start"),
  solve: say("editor.solve"),
  removed: say("editor.removed"),
  pasted: say("editor.pasted"),
  pastedAsText: say("editor.pasted-as-text"),
  opened: (file: File): string => say("editor.opened", { file: file.name }),
  cell: (row: number, column: number): string => say("editor.cell", { row, column }),
  columnName: (column: number): string => say("editor.column-name", { column }),
};
