import type { TaskForms } from "../../ui/form/task-form.ts";
import { changeFields } from "./form/change.ts";
import { questionFields } from "./form/questions.ts";
import { say } from "./messages.ts";

export default {
  report: { hasStartingBasis: true },
  sensitivity: {
    ownFields: questionFields,
    stepWords: {
      "shadow-price": say("form.step.shadow-price"),
      slack: say("form.step.slack"),
      "reduced-cost": say("form.step.reduced-cost"),
      "rhs-range": say("form.step.rhs-range"),
      "cost-range": say("form.step.cost-range"),
      force: say("form.step.force"),
      buy: say("form.step.buy"),
      sell: say("form.step.sell"),
      "break-even": say("form.step.break-even"),
    },
    // A question that is not wanted is simply not asked.
    optionalSteps: ({ steps }, kinds) => (steps ? kinds : []),
    hasStartingBasis: true,
  },
  "what-if": {
    ownFields: changeFields,
    stepWords: { work: say("form.step.work"), pivot: say("form.step.pivot") },
    hasStartingBasis: true,
  },
} satisfies TaskForms;
