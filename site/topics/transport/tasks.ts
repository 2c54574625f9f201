import type { Engine, Exercise } from "../../../wasm/index.ts";
import type { TaskKinds } from "../../core/tasks.ts";
import { say } from "./messages.ts";

function problemTerms(engine: Engine, exercise: Exercise): unknown[] {
  const { direction, cost, supply, demand } = engine.ask("transport-table", exercise);
  return [direction, cost, supply, demand];
}

export default {
  transport: {
    label: say("task.transport.label"),
    purpose: say("task.transport.purpose"),
    input: "table",
    fields: { start: { default: "northwest" } },
    problemTerms,
  },
  hungarian: {
    label: say("task.hungarian.label"),
    purpose: say("task.hungarian.purpose"),
    input: "table",
    problemTerms,
  },
} satisfies TaskKinds;
