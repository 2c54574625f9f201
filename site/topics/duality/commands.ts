import type { OutputFormat } from "../../../wasm/index.ts";
import { fileOptions } from "../../cli/arguments.ts";
import type { Command, TopicCommands } from "../../cli/command.ts";
import { noteLines } from "../../cli/print.ts";
import { say } from "./messages.ts";

const dual: Command = {
  name: "dual",
  usage: ["FILE", say("command.dual.purpose")],
  options: { ...fileOptions, to: { value: "F", purpose: say("command.dual.option.to") } },
  mostWords: 1,
  async prepare(call) {
    const exercise = await call.exercise();
    return () => {
      const json = call.engine.ask("dual", { ...exercise, to: (call.flags.last("to") ?? "text") as OutputFormat });
      return { json, lines: () => [json.text.trimEnd()], remarks: noteLines(json.notes) };
    };
  },
};

export default { commands: [dual] } satisfies TopicCommands;
