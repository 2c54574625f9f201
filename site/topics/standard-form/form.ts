import type { TaskForms } from "../../ui/form/task-form.ts";
import { say } from "./messages.ts";

const stepWords = {
  variables: say("form.step.variables"),
  objective: say("form.step.objective"),
  equations: say("form.step.equations"),
  tableau: say("form.step.tableau"),
};

export default { "standard-form": { stepWords } } satisfies TaskForms;
