import type { TaskKinds } from "../../core/tasks.ts";
import { say } from "./messages.ts";

export default {
  pivot: {
    label: say("task.pivot.label"),
    purpose: say("task.pivot.purpose"),
    input: "problem",
    followsMethod: true,
    solvedIfLarge: true,
    fields: {
      arithmetic: {},
      twoSteps: { shared: true, onlyAppearance: true },
      worksOut: { shared: true, onlyAppearance: true },
    },
  },
  paper: {
    label: say("task.paper.label"),
    purpose: say("task.paper.purpose"),
    input: "problem",
    followsMethod: true,
  },
} satisfies TaskKinds;
