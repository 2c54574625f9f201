import { sheetWriter } from "../../core/documents/sheet-writer.ts";
import type { TaskWriters } from "../../core/documents/task-writer.ts";
import { say } from "./messages.ts";

export default {
  "standard-form": sheetWriter({ instruction: say("document.standard-form.instruction") }),
} satisfies TaskWriters;
