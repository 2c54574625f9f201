import type { TaskForms } from "../../ui/form/task-form.ts";
import { say } from "./messages.ts";

export default {
  dual: { hasTableau: false },
  "primal-dual": { hasRule: true, hasStartingBasis: true },
  "dual-solution": {
    stepWords: {
      pairing: say("form.step.pairing"),
      weak: say("form.step.weak"),
      slackness: say("form.step.slackness"),
      tableau: say("form.step.tableau"),
      q: say("form.step.q"),
    },
  },
} satisfies TaskForms;
