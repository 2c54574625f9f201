import type { TaskKinds } from "../../core/tasks.ts";
import { say } from "./messages.ts";

export default {
  graphical: {
    label: say("task.graphical.label"),
    purpose: say("task.graphical.purpose"),
    input: "problem",
  },
} satisfies TaskKinds;
