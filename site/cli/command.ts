import type { Engine, Exercise } from "../../wasm/index.ts";
import { exerciseWithFlags, type Flags, type Options, usageError } from "./arguments.ts";
import { readBytes } from "./input.ts";
import { say } from "./messages.ts";

export interface CommandResult {
  json: object;
  lines(): string[];
  /** For standard error, where standard output is a file's content. */
  remarks?: string[];
}

/** What a command is given. */
export interface Invocation {
  engine: Engine;
  /** The words after the command's name. */
  words: string[];
  flags: Flags;
  text(file: string): Promise<string>;
  /** The problem in the file that this word names, with the options that bear on it. */
  exercise(word?: number): Promise<Exercise>;
}

export function invocationOf(command: string, engine: Engine, words: string[], flags: Flags): Invocation {
  const text = async (file: string): Promise<string> => engine.decode(await readBytes(file));
  const exercise = async (word = 0): Promise<Exercise> => {
    const file = words[word];
    if (file === undefined) throw usageError(say("usage.needs-file", { command }));
    return exerciseWithFlags(await text(file), file, flags);
  };
  return { engine, words, flags, text, exercise };
}

export interface Command {
  name: string;
  /** For the help: what follows the name, and what it does. */
  usage: [words: string, purpose: string];
  /** Besides those of every command. */
  options: Options;
  mostWords: number;
  /** A line for the shell, which the general help ends with. */
  example?: string;
  /** Reads the input, and gives back the work, which runs under the time limit. */
  prepare(call: Invocation): Promise<() => CommandResult>;
}

/** The default export of a topic's commands.ts. */
export interface TopicCommands {
  commands: Command[];
  /** Its options of the command generate, and the fields of the engine's request that they give. */
  generate?: { options: Options; request(flags: Flags): object };
}
