import { boardTables } from "../../core/documents/board.ts";
import { sideBySide } from "../../core/documents/document.ts";
import { sheetWriter } from "../../core/documents/sheet-writer.ts";
import type { TaskWriters } from "../../core/documents/task-writer.ts";
import { pivotWriter } from "../pivot/documents.ts";
import { say } from "./messages.ts";
import type { SideBySideState } from "./types.ts";

export default {
  dual: sheetWriter({ instruction: say("document.dual.instruction") }),
  "primal-dual": pivotWriter<SideBySideState>({
    title: say("document.primal-dual.title"),
    belowTableau: ({ dual }) => [
      sideBySide(boardTables({ ...dual, q: null }, { caption: [say("document.primal-dual.dual")] })),
    ],
  }),
  "dual-solution": sheetWriter({ instruction: say("document.dual-solution.instruction") }),
} satisfies TaskWriters;
