// Runs with the right answers. See tests/support/plays.js.

const problem = "max 3x\n2x <= 4";

export const plays = {
  dual: [{ problem, task: "dual" }, ["min 4y\n2y >= 3\ny >= 0"]],
  "primal-dual": [{ problem, task: "primal-dual" }, { cell: [1, 1] }, "Optimal"],
  "dual-solution": [
    { problem, task: "dual-solution" },
    ...["It has an optimum", ["1"], ["2"], "Nothing", "It must hold with equality", ["3/2"], ["3/2", "3/2"]],
  ],
};

export const explorations = {
  duality: [{ problem, task: "duality" }, ["1", "2"], ["2", "3/2"]],
};
