// Runs with the right answers. See tests/support/plays.js.

const problem = "max 3x\n2x <= 4";

export const plays = {
  pivot: [{ problem, arithmetic: "tableau" }, { cell: [1, 1] }, ["6", "0", "3/2", "2", "1", "1/2"], "Optimal"],
  unbounded: [{ problem: "max x\n-x <= 1" }, "Unbounded", { cell: [0, 1] }],
  "big-m": [
    { problem: "min 3x\nx >= 1\nx <= 2", method: "big-m" },
    ...["row 1", "Check", "row 1", "Check", ["-M", "3-M", "M", "0", "0"], { cell: [1, 1] }, "Optimal"],
  ],
  revised: [
    { problem, method: "revised" },
    ...["Check", ["4"], ["0"], ["-3"], "x", ["2"], "s1", ["2"], ["2"], ["-3/2"], ["3/2"], "None: this is the minimum"],
  ],
  paper: [{ problem, task: "paper" }, ["0 -3 0\n4 2 1\n\n6 0 3/2\n2 1 1/2"]],
};
