import type { TaskKinds } from "../../core/tasks.ts";
import { say } from "./core.messages.ts";

export default {
  transport: {
    label: say("task.transport.label"),
    purpose: say("task.transport.purpose"),
    input: "table",
  },
  hungarian: {
    label: say("task.hungarian.label"),
    purpose: say("task.hungarian.purpose"),
    input: "table",
  },
} satisfies TaskKinds;
