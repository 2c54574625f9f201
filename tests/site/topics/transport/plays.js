// Runs with the right answers. See tests/support/plays.js.

export const plays = {
  hungarian: [
    { problem: ",Saw,Drill\nAnn,1,2\nBo,1,4", task: "hungarian" },
    ...["No dummy", ["0", "1", "0", "3"], ["0", "0", "0", "2"], "Assign", { cell: [1, 2] }, { cell: [2, 1] }, "Check"],
    ...["Optimal", { into: "input", text: "3" }, "The only optimal plan", "Check"],
  ],
  transport: [
    { problem: ",A,B,supply\nP,1,4,5\nQ,3,2,5\ndemand,4,6,", task: "transport" },
    ...["No dummy", { cell: [1, 1] }, ["4"], { cell: [1, 2] }, ["1"], { cell: [2, 2] }, ["5"], ["0", "-2", "1", "4"]],
    ...[["0", "0", "4", "0"], "Stop here", "Optimal", { into: "input", text: "18" }, "The only optimal plan", "Check"],
  ],
};
