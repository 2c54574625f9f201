// Runs with the right answers. See tests/support/plays.js.

const problem = "max 3x\n2x <= 4";

export const plays = {
  sensitivity: [{ problem, task: "sensitivity", questions: [{ ask: "shadow-price", of: "r1" }] }, ["3/2"]],
  "what-if": [{ problem, task: "what-if", change: { rhs: { r1: 6 } } }, ["9", "3"], "Optimal"],
};

export const explorations = {
  report: [{ problem, task: "report" }, "Ask a question", { into: "input", text: "5" }, "Work it out"],
};
