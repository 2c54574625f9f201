import { commonOptions, type Options } from "./arguments.ts";
import type { Command } from "./command.ts";
import { commands } from "./commands.ts";
import { say } from "./messages.ts";

function twoColumns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length)) + 3;
  return rows.map(([left, right]) => `  ${left.padEnd(width)}${right}`).join("\n");
}

function usageLines(shown: Command[]): string {
  return twoColumns(shown.map(({ name, usage: [words, purpose] }) => [`pivot-tutor ${name} ${words}`, purpose]));
}

function optionLines(options: Options): string {
  return twoColumns(Object.entries(options).map(([name, { value, purpose }]) => [`--${name} ${value ?? ""}`, purpose]));
}

function sectionsOf(command: Command | undefined): string[][] {
  if (command) {
    return [
      [say("help.usage"), usageLines([command])],
      [say("help.options"), optionLines({ ...command.options, ...commonOptions })],
    ];
  }
  return [
    [say("help.about")],
    [say("help.usage"), usageLines(commands)],
    [say("help.files")],
    [say("help.common-options"), optionLines(commonOptions)],
    [say("help.exit-status")],
    [say("help.example"), ...commands.flatMap(({ example }) => (example ? `  ${example}` : []))],
  ];
}

export function helpFor(command: Command | undefined): string {
  return sectionsOf(command)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
