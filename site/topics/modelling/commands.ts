import { fileOptions, usageError } from "../../cli/arguments.ts";
import type { Command, TopicCommands } from "../../cli/command.ts";
import { noteLines } from "../../cli/print.ts";
import { say } from "./messages.ts";

const compare: Command = {
  name: "compare",
  usage: ["FILE FILE", say("command.compare.purpose")],
  options: fileOptions,
  mostWords: 2,
  async prepare(call) {
    if (call.words.length < 2) throw usageError(say("command.compare.needs-files"));
    if (call.words.every((word) => word === "-")) throw usageError(say("command.compare.both-standard-input"));
    const first = await call.exercise(0);
    const other = await call.exercise(1);
    return () => {
      const json = call.engine.ask("compare", { ...first, other });
      return { json, lines: () => [...noteLines(json.notes), json.message] };
    };
  },
};

export default { commands: [compare] } satisfies TopicCommands;
