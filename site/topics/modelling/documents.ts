import { sheetWriter } from "../../core/documents/sheet-writer.ts";
import type { TaskWriters } from "../../core/documents/task-writer.ts";
import { say } from "./messages.ts";

export default { model: sheetWriter({ instruction: say("document.model.instruction") }) } satisfies TaskWriters;
