import type { Queries } from "../../../wasm/index.ts";
import { seedFor } from "../../core/generating.ts";
import { type Flags, usageError } from "../arguments.ts";
import type { Command } from "../command.ts";

/** The engine checks the values, and reads the numbers among them. */
function requestOf(flags: Flags): Queries["generate"][0] {
  const student = flags.last("student");
  if (flags.has("seed") === flags.has("student")) throw usageError("generate needs --seed N, or else --student NAME.");
  const valued = [
    "task",
    "rows",
    "columns",
    "method",
    "rule",
    "ending",
    "pivots",
    "stage",
    "finish",
    "start",
    "forbidden",
  ];
  return {
    ...Object.fromEntries([...valued.map((name) => [name, flags.last(name)]), ["bigM", flags.last("big-m")]]),
    seed: (flags.last("seed") ?? seedFor({ generate: { seed: "student" } }, student)) as number,
    tie: flags.has("tie"),
    degenerate: flags.has("degenerate"),
    mixedSigns: flags.has("mixed-signs"),
    balanced: !flags.has("unbalanced"),
  };
}

export const generateCommands: Command[] = [
  {
    name: "generate",
    usage: ["--seed N --rows M --columns N", "make a problem to order"],
    options: {
      seed: { value: "N", purpose: "the same seed gives the same problem" },
      student: { value: "NAME", purpose: "derive the seed from a name or an id" },
      rows: { value: "M", purpose: "constraints, from 1 to 20" },
      columns: { value: "N", purpose: "variables, from 1 to 20" },
      method: { value: "M", purpose: "the method that is to solve it, as for solve" },
      rule: { value: "R", purpose: "its pivot rule, as for solve" },
      "big-m": { value: "N", purpose: "a number for M, which is then large enough" },
      finish: { value: "M", purpose: "how single-artificial goes on, as for solve" },
      ending: { value: "E", purpose: "optimal (the default), unbounded or infeasible" },
      pivots: { value: "K", purpose: "how many pivots solve --steps makes; for a table, its iterations" },
      tie: { purpose: "with a tie in a ratio test" },
      degenerate: { purpose: "with a degenerate step" },
      stage: { value: "S", purpose: "begin in simplex, dual-simplex, phase-1 or phase-0" },
      "mixed-signs": { purpose: "with a free and a non-positive variable" },
      task: { value: "T", purpose: "transport or assignment, for a table" },
      start: { value: "S", purpose: "a table's start: northwest (the default), smallest-cost or vogel" },
      unbalanced: { purpose: "a table whose supply and demand differ" },
      forbidden: { value: "N", purpose: "a table with this many forbidden links" },
    },
    mostWords: 0,
    async prepare({ engine, flags }) {
      const request = requestOf(flags);
      return () => {
        const json = engine.ask("generate", request);
        return { json, lines: () => [json.text.trimEnd()] };
      };
    },
  },
];
