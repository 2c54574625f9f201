import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describeFault, faultOf, InputError, loadEngine, version } from "../index.ts";
import { exerciseOf, type Flags, parseArguments, parseSeconds, usageError } from "./arguments.ts";
import { commands } from "./commands.ts";
import { help } from "./help.ts";
import { readBytes } from "./input.ts";
import { printable } from "./print.ts";

const commonFlags: (keyof Flags)[] = ["format", "time-limit", "json"];

/** V8 stops the wasm wherever it is, so the limit holds in the middle of a long pivot too. */
function within<Value>(seconds: number | undefined, work: () => Value): Value {
  if (seconds === undefined) return work();
  try {
    return runInNewContext("work()", { work }, { timeout: Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new InputError({ code: "time-limit", message: `No answer within the time limit of ${seconds} s.` });
  }
}

async function output(args: string[]): Promise<string> {
  const { flags, words } = parseArguments(args);
  const [name, file, ...rest] = words;
  if (flags.help || name === "help") return help;
  if (flags.version) return `${flags.json ? JSON.stringify({ version }) : version}\n`;

  const known = [...commands.keys()].join(", ");
  if (name === undefined) throw usageError(`Give a command: ${known}.`);
  const command = commands.get(name);
  if (!command) throw usageError(`There is no command "${name}". The commands are ${known}.`);
  if (file === undefined) throw usageError(`${name} needs a file, or - for standard input.`);
  for (const flag of Object.keys(flags) as (keyof Flags)[]) {
    if (!commonFlags.includes(flag) && !command.flags.includes(flag)) throw usageError(`${name} takes no --${flag}.`);
  }
  const seconds = flags["time-limit"] === undefined ? undefined : parseSeconds(flags["time-limit"]);

  const [engine, bytes] = await Promise.all([loadEngine(), readBytes(file)]);
  const result = within(seconds, () => command.run(engine, exerciseOf(engine.decode(bytes), file, flags), rest, flags));
  for (const remark of flags.json ? [] : (result.remarks ?? [])) process.stderr.write(`${printable(remark)}\n`);
  return `${flags.json ? JSON.stringify(result.json) : printable(result.lines().join("\n"))}\n`;
}

async function main(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    process.stderr.write(`pivot-tutor: Cannot write the output: ${error.message}\n`);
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
