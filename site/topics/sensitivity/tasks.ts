import type { TaskKinds } from "../../core/tasks.ts";
import { say } from "./messages.ts";

export default {
  report: {
    label: say("task.report.label"),
    purpose: say("task.report.purpose"),
    input: "problem",
    explorer: true,
  },
  sensitivity: {
    label: say("task.sensitivity.label"),
    purpose: say("task.sensitivity.purpose"),
    input: "problem",
    fields: { questions: { dependsOnProblem: true, listedLast: true } },
  },
  "what-if": {
    label: say("task.what-if.label"),
    purpose: say("task.what-if.purpose"),
    input: "problem",
    fields: { change: { dependsOnProblem: true, listedLast: true } },
  },
} satisfies TaskKinds;
