/** What is frozen of a release, besides the runs of support/plays.js. */

export const site = "https://tutor.test/pivot-tutor.html";
export const handOut = "https://files.test/exercise.html";

/** Run in docs/examples. */
export const commands = [
  "pivot brewery.txt 3,1 1,4",
  "pivot pottery.txt 1,1 --layout textbook",
  "solve brewery.txt",
  "solve pottery.txt --steps",
  "solve theirs.lp --steps --method two-phase",
  "solve mine.txt --steps --method big-m",
  "solve pottery.txt --steps --method revised",
  "solve pottery.txt --steps --basis x1,x2 --layout extended",
  "solve depots.csv",
  "convert brewery.txt --to text",
  "convert brewery.txt --to lp",
  "convert brewery.txt --to mps",
  "convert brewery.txt --to latex",
  "dual brewery.txt",
  "analyze brewery.txt",
  "what-if pottery.txt --rhs wheel=20 --cost x1=1",
  "compare mine.txt theirs.lp",
  "transport depots.csv",
  "transport depots.csv --start smallest-cost",
  "transport depots.csv --start vogel",
  "generate --seed 7 --rows 3 --columns 3 --pivots 2",
  "grade exercise.yaml submissions",
  "grade exercise.yaml submissions --replay s1002",
  "write exercise.yaml submissions/s1002.json --to csv",
];

export const recipes = [
  { rows: 2, columns: 2 },
  { rows: 3, columns: 4, pivots: 3 },
  { rows: 3, columns: 3, tie: true },
  { rows: 3, columns: 3, degenerate: true },
  { rows: 3, columns: 3, mixedSigns: true },
  ...["unbounded", "infeasible"].map((ending) => ({ rows: 3, columns: 3, ending })),
  ...["dual-simplex", "phase-1", "phase-0"].map((stage) => ({ rows: 3, columns: 3, stage })),
  ...["two-phase", "big-m", "single-artificial", "revised"].map((method) => ({ rows: 2, columns: 3, method })),
  ...["graphical", "standard-form", "dual", "sensitivity", "what-if"].map((task) => ({ rows: 3, columns: 2, task })),
  ...["northwest", "smallest-cost", "vogel"].map((start) => ({ rows: 3, columns: 4, task: "transport", start })),
  { rows: 4, columns: 4, task: "hungarian" },
];

const answers = (...all) => all.map((answer) => ({ answer }));
const thirds = (third) => `0 -1 0\n1 3 1\n\n${third} 0 ${third}\n${third} 1 ${third}`;

/** Runs with one right move that format 1 refused. The moves after it were made from the same position. */
export const refusedRuns = {
  "decimals in a pasted run": [
    { task: "paper", problem: "max x\n3x <= 1" },
    [...answers(thirds("0.333333333")), { hint: true }, ...answers(thirds("1/3"))],
  ],
  "a row of its own for M": [
    { problem: "min 2x1 + 5x2\n3x1 + 4x2 >= 12", method: "big-m", mRow: true, steps: ["pricing", "pivot"] },
    [
      ["-12M", "-3M", "-4M", "1M", "0"],
      ["-12", "-3", "-4", "1", "0"],
    ].map((row) => ({ mRow: true, answer: [row] })),
  ],
  "a basic zero left for later": [
    { task: "transport", start: "smallest-cost", problem: ",A,B,supply\nP,1,9,5\nQ,9,2,10\ndemand,5,10," },
    answers({ dummy: "none" }, { cell: [1, 1] }, { amount: "5" }, { cell: [2, 2] }, { zero: [2, 1] }, { cell: [2, 2] }),
  ],
  "x across": [
    { task: "graphical", problem: "max 3y + 2x\nx + 2y <= 8" },
    answers(
      [
        ["8", "0"],
        ["0", "4"],
      ],
      [
        ["0", "8"],
        ["4", "0"],
      ],
      "below",
      "polygon",
    ),
  ],
};
