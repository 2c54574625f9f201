import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describeFault, faultOf, InputError, version } from "../../wasm/index.ts";
import { loadEngine } from "../core/load-engine.ts";
import { commonOptions, type Options, parseArguments, parseSeconds, usageError } from "./arguments.ts";
import { invocationOf } from "./command.ts";
import { commands } from "./commands.ts";
import { helpFor } from "./help.ts";
import { say } from "./messages.ts";
import { printable } from "./print.ts";

/** V8 stops the wasm wherever it is, so the limit holds in the middle of a long pivot too. */
function withTimeLimit<Value>(seconds: number | undefined, work: () => Value): Value {
  if (seconds === undefined) return work();
  try {
    return runInNewContext("work()", { work }, { timeout: Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new InputError({ code: "time-limit", message: say("run.time-limit", { seconds }) });
  }
}

async function output(args: string[]): Promise<string> {
  // One name may be a switch in one command and take a value in another, so the command's own options come last.
  const named = commands.find(({ name }) => name === args.find((arg) => commands.some((each) => each.name === arg)));
  const everyOption: Options = Object.assign(
    {},
    ...commands.map(({ options }) => options),
    named?.options,
    commonOptions,
  );
  const { flags, words } = parseArguments(args, everyOption);
  const [name, ...rest] = words;
  if (flags.has("help") || name === "help") return helpFor(named);
  if (flags.has("version")) return `${flags.has("json") ? JSON.stringify({ version }) : version}\n`;
  const known = commands.map((each) => each.name).join(", ");
  if (name === undefined) throw usageError(say("usage.no-command", { known }));
  const command = commands.find((each) => each.name === name);
  if (!command) throw usageError(say("usage.unknown-command", { name, known }));
  for (const flag of flags.names) {
    if (!(flag in commonOptions || flag in command.options))
      throw usageError(say("usage.other-option", { command: name, flag }));
  }
  const extra = rest[command.mostWords];
  if (extra !== undefined) throw usageError(say("usage.extra-word", { extra, command: name, words: command.usage[0] }));
  const limit = flags.last("time-limit");
  const seconds = limit === undefined ? undefined : parseSeconds(limit);

  const result = withTimeLimit(seconds, await command.prepare(invocationOf(name, await loadEngine(), rest, flags)));
  if (flags.has("json")) return `${JSON.stringify(result.json)}\n`;
  for (const remark of result.remarks ?? []) process.stderr.write(`${printable(remark)}\n`);
  return `${printable(result.lines().join("\n"))}\n`;
}

async function main(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    process.stderr.write(`pivot-tutor: ${say("output.failed", { cause: error.message })}\n`);
    process.exitCode = 1;
  });
  try {
    process.stdout.write(await output(args));
  } catch (error) {
    const fault = faultOf(error);
    process.stderr.write(`pivot-tutor: ${printable(describeFault(fault))}\n`);
    if (args.includes("--json")) process.stdout.write(`${JSON.stringify({ error: fault })}\n`);
    process.exitCode = fault.code === "internal" ? 1 : 2;
  }
}

// V8 recompiles wasm that has run for a moment, and Node waits for that before it exits. For most problems
// the wait is longer than the solve, so only a long run is left to be recompiled.
setFlagsFromString("--wasm-tiering-budget=2000000000");
void main(process.argv.slice(2));
