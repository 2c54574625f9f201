import type { OutputFormat } from "../../../wasm/index.ts";
import { fileOptions } from "../../cli/arguments.ts";
import type { Command } from "../../cli/command.ts";
import { noteLines } from "../../cli/print.ts";

export const dualityCommands: Command[] = [
  {
    name: "dual",
    usage: ["FILE", "write the dual"],
    options: { ...fileOptions, to: { value: "F", purpose: "text (the default), lp, mps or latex" } },
    mostWords: 1,
    async prepare(call) {
      const exercise = await call.exercise();
      return () => {
        const json = call.engine.ask("dual", { ...exercise, to: (call.flags.last("to") ?? "text") as OutputFormat });
        return { json, lines: () => [json.text.trimEnd()], remarks: noteLines(json.notes) };
      };
    },
  },
];
