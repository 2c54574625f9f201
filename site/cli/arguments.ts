import { parseArgs } from "node:util";
import { type Cell, type Exercise, InputError } from "../../wasm/index.ts";

export interface Option {
  /** What the help calls its value. An option without one is a switch. */
  value?: string;
  purpose: string;
}

export type Options = Record<string, Option>;

export const commonOptions: Options = {
  "time-limit": { value: "S", purpose: "give up after S seconds" },
  json: { purpose: "print JSON" },
  help: { purpose: "print this" },
  version: { purpose: "print the version" },
};

export const fileOptions: Options = {
  format: { value: "F", purpose: "text, tableau, lp, lpsolve or mps; found from the content if not given" },
};

export const layoutOptions: Options = {
  layout: { value: "L", purpose: "standard (the default), textbook, bottom, extended or dictionary" },
  decimals: { purpose: "show decimals, with ≈ where they are rounded" },
  "m-row": { purpose: "show the multiples of M in a row of their own" },
};

/** The options that were given. */
export class Flags {
  readonly #values = new Map<string, string[]>();

  get names(): string[] {
    return [...this.#values.keys()];
  }

  add(name: string, value = ""): void {
    this.#values.set(name, [...this.all(name), value]);
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  last(name: string): string | undefined {
    return this.all(name).at(-1);
  }
}

export function usageError(cause: string): InputError {
  return new InputError({ code: "usage", message: `${cause} See pivot-tutor --help.` });
}

export function parseArguments(args: string[], known: Options): { flags: Flags; words: string[] } {
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { value }]) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  // The space keeps the pivot -1,2 from being taken for options. Not strict, for Node's own messages speak
  // to programmers.
  const spaced = args.map((arg) => (arg === "-h" ? "--help" : arg.replace(/^-\d/, " $&")));
  const { positionals, tokens } = parseArgs({ args: spaced, options, strict: false, tokens: true });
  const flags = new Flags();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(known, token.name)) throw usageError(`There is no option ${token.rawName}.`);
    const needsValue = known[token.name]?.value !== undefined;
    if (needsValue && (token.value === undefined || token.value.startsWith("--"))) {
      throw usageError(`${token.rawName} needs a value.`);
    }
    if (!needsValue && token.value !== undefined) throw usageError(`${token.rawName} takes no value.`);
    flags.add(token.name, token.value?.replace(/^ (?=-\d)/, ""));
  }
  return { flags, words: positionals };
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
    problemFormat: flags.last("format"),
    method: flags.last("method"),
    rule: flags.last("rule"),
    phase0: flags.last("phase-0"),
    layout: flags.last("layout"),
    decimals: flags.has("decimals") || undefined,
    mRow: flags.has("m-row") || undefined,
    bigM: flags.last("big-m"),
    finish: flags.last("finish"),
    freeVariables: flags.last("free"),
    basis: flags
      .last("basis")
      ?.split(",")
      .map((name) => name.trim()),
  } as Exercise;
}
