import type { TaskKinds } from "../../core/tasks.ts";
import { say } from "./messages.ts";

export default {
  "standard-form": {
    label: say("task.standard-form.label"),
    purpose: say("task.standard-form.purpose"),
    input: "problem",
  },
} satisfies TaskKinds;
