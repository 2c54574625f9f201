import gathered from "#gathered/commands";
import type { Queries } from "../../../wasm/index.ts";
import { seedFor } from "../../core/generating.ts";
import { type Flags, usageError } from "../arguments.ts";
import type { Command, TopicCommands } from "../command.ts";
import { say } from "../messages.ts";

const additions = (gathered as TopicCommands[]).flatMap(({ generate }) => generate ?? []);

/** The engine checks the values, and reads the numbers among them. */
function requestOf(flags: Flags): Queries["generate"][0] {
  const student = flags.last("student");
  if (flags.has("seed") === flags.has("student")) throw usageError(say("generate.needs-seed"));
  const valued = ["rows", "columns", "method", "rule", "ending", "pivots", "stage", "finish"];
  return {
    ...Object.fromEntries([...valued.map((name) => [name, flags.last(name)]), ["bigM", flags.last("big-m")]]),
    seed: (flags.last("seed") ?? seedFor({ generate: { seed: "student" } }, student)) as number,
    tie: flags.has("tie"),
    degenerate: flags.has("degenerate"),
    mixedSigns: flags.has("mixed-signs"),
    ...Object.assign({}, ...additions.map(({ request }) => request(flags))),
  };
}

export const generateCommand: Command = {
  name: "generate",
  usage: ["--seed N --rows M --columns N", say("generate.purpose")],
  options: {
    seed: { value: "N", purpose: say("generate.option.seed") },
    student: { value: "NAME", purpose: say("generate.option.student") },
    rows: { value: "M", purpose: say("generate.option.rows") },
    columns: { value: "N", purpose: say("generate.option.columns") },
    method: { value: "M", purpose: say("generate.option.method") },
    rule: { value: "R", purpose: say("generate.option.rule") },
    "big-m": { value: "N", purpose: say("generate.option.big-m") },
    finish: { value: "M", purpose: say("generate.option.finish") },
    ending: { value: "E", purpose: say("generate.option.ending") },
    pivots: { value: "K", purpose: say("generate.option.pivots") },
    tie: { purpose: say("generate.option.tie") },
    degenerate: { purpose: say("generate.option.degenerate") },
    stage: { value: "S", purpose: say("generate.option.stage") },
    "mixed-signs": { purpose: say("generate.option.mixed-signs") },
    ...Object.assign({}, ...additions.map(({ options }) => options)),
  },
  mostWords: 0,
  async prepare({ engine, flags }) {
    const request = requestOf(flags);
    return () => {
      const json = engine.ask("generate", request);
      return { json, lines: () => [json.text.trimEnd()] };
    };
  },
};
