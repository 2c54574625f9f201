import type { Method } from "../../../wasm/index.ts";
import type { WrittenExercise } from "../../core/generating.ts";
import { menu, tickBox } from "../../ui/form/inputs.ts";
import type { EditedExercise, TaskForms } from "../../ui/form/task-form.ts";
import { say } from "./messages.ts";

const setUpSteps = {
  basis: say("form.step.basis"),
  signs: say("form.step.signs"),
  artificials: say("form.step.artificials"),
  pricing: say("form.step.pricing"),
  pivot: say("form.step.pivot"),
  feasibility: say("form.step.feasibility"),
  leftover: say("form.step.leftover"),
};
const stepWords = {
  ...setUpSteps,
  values: say("form.step.values"),
  multipliers: say("form.step.multipliers"),
  costs: say("form.step.costs"),
  entering: say("form.step.entering"),
  column: say("form.step.column"),
  leaving: say("form.step.leaving"),
  step: say("form.step.step"),
};
const stepsByMethod: Partial<Record<Method, Record<string, string>>> = {
  "two-phase": setUpSteps,
  "big-m": setUpSteps,
  "single-artificial": setUpSteps,
  revised: stepWords,
};
const arithmeticWords = {
  "": say("form.arithmetic.optional"),
  tableau: say("form.arithmetic.tableau"),
  operations: say("form.arithmetic.operations"),
  q: say("form.arithmetic.q"),
};

/** The engine lists the kinds of step of all the methods at once. */
function optionalSteps({ generate, method = "standard", steps }: WrittenExercise): string[] {
  const ofMethod = stepsByMethod[generate?.method ?? method];
  if (ofMethod) return Object.keys(ofMethod);
  return steps ? ["pivot"] : [];
}

function stepFields({ exercise, fields, edit }: EditedExercise): unknown {
  // Arithmetic that is asked for is the student's step, whichever others are.
  const steps = exercise.steps && [...new Set([...exercise.steps, "arithmetic"])];
  const set = (arithmetic: WrittenExercise["arithmetic"]): void => edit({ ...exercise, arithmetic, steps });
  return [
    menu(say("form.arithmetic"), { value: exercise.arithmetic, set }, arithmeticWords),
    tickBox(say("form.two-steps"), fields.field("twoSteps")),
  ];
}

export default {
  pivot: {
    stepWords,
    optionalSteps,
    requiredSteps: ({ arithmetic }) => (arithmetic ? ["arithmetic"] : []),
    stepFields,
    hasStartingBasis: true,
  },
  paper: { hasStartingBasis: true },
} satisfies TaskForms;
