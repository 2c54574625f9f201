import { fileOptions, usageError } from "../../cli/arguments.ts";
import type { Command } from "../../cli/command.ts";
import { noteLines } from "../../cli/print.ts";

export const modellingCommands: Command[] = [
  {
    name: "compare",
    usage: ["FILE FILE", "say whether two models mean the same, or give a point where they differ"],
    options: fileOptions,
    mostWords: 2,
    async prepare(call) {
      if (call.words.length < 2) throw usageError("compare needs two files. One may be - for standard input.");
      if (call.words.every((word) => word === "-")) throw usageError("Only one of the two files can be -.");
      const first = await call.exercise(0);
      const other = await call.exercise(1);
      return () => {
        const json = call.engine.ask("compare", { ...first, other });
        return { json, lines: () => [...noteLines(json.notes), json.message] };
      };
    },
  },
];
