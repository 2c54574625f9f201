// Runs with the right answers. See tests/support/plays.js.

export const plays = {
  graphical: [
    { problem: "max x + 2y\nx + y <= 1", task: "graphical" },
    ...[["1", "0", "0", "1"], "On and below the line", "A bounded polygon", ["(0,0) (1,0) (0,1)"]],
    ...["One optimal point", ["0", "1", "2"]],
  ],
};
