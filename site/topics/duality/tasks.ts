import type { TaskKinds } from "../../core/tasks.ts";
import { say } from "./messages.ts";

export default {
  dual: {
    label: say("task.dual.label"),
    purpose: say("task.dual.purpose"),
    input: "problem",
  },
  "primal-dual": {
    label: say("task.primal-dual.label"),
    purpose: say("task.primal-dual.purpose"),
    input: "problem",
  },
  "dual-solution": {
    label: say("task.dual-solution.label"),
    purpose: say("task.dual-solution.purpose"),
    input: "problem",
  },
  duality: {
    label: say("task.duality.label"),
    purpose: say("task.duality.purpose"),
    input: "problem",
    explorer: true,
  },
} satisfies TaskKinds;
