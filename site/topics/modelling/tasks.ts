import type { TaskKinds } from "../../core/tasks.ts";
import { say } from "./messages.ts";

export default {
  model: {
    label: say("task.model.label"),
    purpose: say("task.model.purpose"),
    input: "exercise",
    fields: { story: { onlyAppearance: true } },
  },
} satisfies TaskKinds;
