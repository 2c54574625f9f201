import { parseArgs } from "node:util";
import { type Cell, type Exercise, InputError } from "../index.ts";

const options = {
  method: { type: "string" },
  rule: { type: "string" },
  basis: { type: "string" },
  free: { type: "string" },
  format: { type: "string" },
  to: { type: "string" },
  steps: { type: "boolean" },
  "time-limit": { type: "string" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

export type Flags = {
  [Name in keyof typeof options]?: (typeof options)[Name]["type"] extends "string" ? string : boolean;
};

export function usageError(cause: string): InputError {
  return new InputError({ code: "usage", message: `${cause} See pivot-tutor --help.` });
}

export function parseArguments(args: string[]): { flags: Flags; words: string[] } {
  // The space keeps the pivot -1,2 from being taken for options. Not strict, for Node's own messages speak
  // to programmers.
  const spaced = args.map((arg) => arg.replace(/^-\d/, " $&"));
  const { values, positionals, tokens } = parseArgs({ args: spaced, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "option") {
      if (!Object.hasOwn(options, token.name)) throw usageError(`There is no option ${token.rawName}.`);
      const needsValue = options[token.name as keyof typeof options].type === "string";
      if (needsValue && (token.value === undefined || token.value.startsWith("--"))) {
        throw usageError(`${token.rawName} needs a value.`);
      }
      if (!needsValue && token.value !== undefined) throw usageError(`${token.rawName} takes no value.`);
    }
  }
  return { flags: values as Flags, words: positionals };
}

export function parsePivot(word: string): Cell {
  const match = /^\s*\(?\s*(-?\d+)\s*,\s*(-?\d+)\s*\)?$/.exec(word);
  if (!match) throw usageError(`"${word}" is not a pivot. Write the row and the column, as in 2,1.`);
  const index = (digits?: string): number =>
    Math.max(Number.MIN_SAFE_INTEGER, Math.min(Number.MAX_SAFE_INTEGER, Number(digits)));
  return [index(match[1]), index(match[2])];
}

export function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0)) throw usageError(`--time-limit needs a positive number of seconds, not "${text}".`);
  return seconds;
}

/** The engine checks the options' values, and names the ones it knows. */
export function exerciseOf(problem: string, fileName: string, flags: Flags): Exercise {
  return {
    problem,
    fileName,
    problemFormat: flags.format,
    method: flags.method,
    rule: flags.rule,
    freeVariables: flags.free,
    basis: flags.basis?.split(",").map((name) => name.trim()),
  } as Exercise;
}
