import type { TaskKinds } from "../../core/tasks.ts";
import { say } from "./core.messages.ts";

export default {
  graphical: {
    label: say("task.graphical.label"),
    purpose: say("task.graphical.purpose"),
    input: "problem",
  },
} satisfies TaskKinds;
