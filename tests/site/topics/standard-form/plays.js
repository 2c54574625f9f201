// Runs with the right answers. See tests/support/plays.js.

const problem = "max 3x\n2x <= 4";

export const plays = {
  "standard-form": [{ problem, task: "standard-form" }, ["min -3x"], ["2x + s = 4"], ["0", "-3", "0", "4", "2", "1"]],
};
