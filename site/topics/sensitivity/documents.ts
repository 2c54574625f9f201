import type { Setup, Sheet } from "../../../wasm/index.ts";
import { blockItems } from "../../core/documents/blocks.ts";
import type { Item } from "../../core/documents/document.ts";
import { sheetWriter } from "../../core/documents/sheet-writer.ts";
import type { TaskWriters } from "../../core/documents/task-writer.ts";
import { partOf, type Transcript } from "../../core/documents/transcript.ts";
import { pivotWriter } from "../pivot/documents.ts";
import { say } from "./messages.ts";
import type { ChangedState } from "./types.ts";

const changes = sheetWriter({ title: say("document.what-if.title"), instruction: say("document.what-if.instruction") });
const pivots = pivotWriter<ChangedState>({ introduction: ({ blocks }) => blocks.flatMap(blockItems) });

/** A what-if run is a worksheet while the changes are worked in, and goes on to pivots. */
function whatIfSteps(run: Transcript<Setup, Sheet>): Item[] {
  const turn = run.positions.findIndex(({ stepKind }) => stepKind !== "work");
  if (turn < 0) return changes.steps(run);
  return [...changes.steps(partOf(run, 0, turn)), ...pivots.steps(partOf(run, turn))];
}

export default {
  report: sheetWriter(),
  sensitivity: { ...sheetWriter({ title: say("document.sensitivity.title") }), asksAllAtOnce: true },
  "what-if": { ...changes, steps: whatIfSteps },
} satisfies TaskWriters;
