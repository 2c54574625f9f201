import { inStage, inStep, inTask, type Judged, type Skill } from "./skill.ts";

const simplex = inStage("simplex");
const dual = inStage("dual-simplex", "phase-1");

const workedOut: Skill["needed"] = (judged) => inStep(["pivot"], "arithmetic")(judged) || inTask("paper")(judged);

/** The revised method begins by asking for a basis, with or without artificials to come. */
const isRevisedBasis: Skill["needed"] = (judged) =>
  judged.exercise.method === "revised" && inStep(["pivot"], "basis")(judged);

/** A wrong pivot comes with its ratios. A right one on a ratio of zero leaves its row's constant at zero. */
function hasZeroRatio({ feedback, step }: Judged): boolean {
  if (feedback.verdict === "wrong") return feedback.ratios.some(({ value }) => value === "0");
  return step?.tableau[step.pivot[0]]?.[0] === "0";
}

export const pivotSkills: Skill[] = [
  {
    id: "entering",
    name: "The entering variable",
    advice: "Choose the column first, from the objective row alone. It must be one that improves the objective.",
    drill: "simplex",
    needed: (judged) => simplex(judged) || "enter" in judged.move,
    codes: ["cost-not-negative", "already-basic", "outside-body"],
    traps: ["cost-not-negative"],
  },
  {
    id: "zero-ratios",
    name: "Zero ratios",
    advice: "A ratio of zero counts, and none is smaller. Pivot there, even though the objective will not move.",
    drill: "simplex",
    recipes: [{ degenerate: true }],
    needed: (judged) => simplex(judged) && hasZeroRatio(judged),
    codes: ["ratio-not-minimal"],
    traps: ["ratio-not-minimal"],
  },
  {
    id: "ratio-rows",
    name: "Which rows have a ratio",
    advice: "Only a row whose basic variable falls as the entering one grows can stop it. Leave the others out.",
    drill: "simplex",
    needed: simplex,
    codes: ["entry-not-positive", "zero-entry"],
    traps: ["entry-not-positive", "zero-entry"],
  },
  {
    id: "ratio-test",
    name: "The ratio test",
    advice: "Work out every ratio, constant over entry, before you choose. The smallest one gives the row.",
    drill: "simplex",
    needed: simplex,
    traps: ["ratio-not-minimal"],
  },
  {
    id: "endings",
    name: "Saying how it ends",
    advice: "Claim an ending only when you can point at what shows it: the whole objective row, a column or a row.",
    drill: "full",
    recipes: [{}, { ending: "unbounded" }, { ending: "infeasible" }],
    needed: ({ move, feedback }) =>
      feedback.stepKind === "pivot" && !feedback.pivot && !("enter" in move || "leave" in move),
    codes: ["not-shown-optimal", "not-shown-unbounded", "not-shown-infeasible"],
  },
  {
    id: "first-basis",
    name: "Getting a basis",
    advice: "Take a row that has no basic variable, and pivot on a non-zero entry in a column that is not yet basic.",
    drill: "full",
    recipes: [{ stage: "phase-0" }],
    needed: inStage("phase-0"),
  },
  {
    id: "dual-row",
    name: "The leaving variable in Dual Simplex",
    advice: "Here the row comes first. Choose one whose basic variable is negative.",
    drill: "dual-simplex",
    needed: (judged) => dual(judged) || "leave" in judged.move,
    codes: ["constant-not-negative", "outside-body"],
    traps: ["constant-not-negative"],
  },
  {
    id: "dual-ratio",
    name: "The dual ratio test",
    advice: "Of the variables that would raise the negative one, take the one that costs least for each unit raised.",
    drill: "dual-simplex",
    needed: dual,
    traps: ["ratio-not-maximal"],
  },
  {
    id: "scaling",
    name: "Scaling the pivot row",
    advice:
      "Divide the whole pivot row by the pivot first, and keep fractions. Only that new row is used on the others.",
    drill: "arithmetic",
    needed: workedOut,
    codes: ["pivot-row-not-scaled", "wrong-scale", "unscaled-row-used", "rounded-decimal"],
    traps: ["pivot-row-not-scaled"],
  },
  {
    id: "whole-tableau",
    name: "Leaving nothing out of a pivot",
    advice: "The objective row is cleared like any other, and the constants change with the rest of their row.",
    drill: "arithmetic",
    needed: workedOut,
    codes: ["constants-forgotten", "row-0-forgotten", "row-forgotten"],
    traps: ["row-0-forgotten", "row-forgotten"],
  },
  {
    id: "row-operations",
    name: "Row operations",
    advice: "From each row subtract its entry in the pivot column times the new pivot row. That entry must become 0.",
    drill: "arithmetic",
    needed: workedOut,
    traps: ["row-0-forgotten", "row-forgotten"],
  },
  {
    id: "artificials",
    name: "Setting up artificial variables",
    advice: "Make the constants non-negative, give an artificial to each row without a unit column, then price out.",
    drill: "two-phase",
    needed: (judged) =>
      (inStep(["pivot"], "basis", "signs", "artificials", "pricing")(judged) && !isRevisedBasis(judged)) ||
      inStage("artificial-entry")(judged),
  },
  {
    id: "after-phase-1",
    name: "Ending the first phase",
    advice: "The problem is feasible only if every artificial reaches zero. One still basic at zero is pivoted out.",
    drill: "two-phase",
    needed: inStep(["pivot"], "feasibility", "leftover"),
  },
  {
    id: "revised",
    name: "The revised method",
    advice: "Each quantity is the inverse of the basis times original data. Keep the basic variables in row order.",
    drill: "revised",
    needed: (judged) =>
      isRevisedBasis(judged) ||
      inStep(["pivot"], "values", "multipliers", "costs", "entering", "column", "step", "leaving")(judged),
  },
];
