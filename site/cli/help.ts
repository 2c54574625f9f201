import { commonOptions, type Options } from "./arguments.ts";
import type { Command } from "./command.ts";
import { commands } from "./commands.ts";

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

export function helpFor(command: Command | undefined): string {
  if (command)
    return `Usage\n${usageLines([command])}\n\nOptions\n${optionLines({ ...command.options, ...commonOptions })}\n`;
  return `Pivot Tutor: linear programming in exact arithmetic, one pivot at a time.

Usage
${usageLines(commands)}

FILE holds a problem or a tableau; - is standard input. Rows and columns count from 1,
since row 0 holds the costs and column 0 the constants.

Options of every command; pivot-tutor COMMAND --help lists a command's own
${optionLines(commonOptions)}

Exit status: 0 for any answer, a wrong pivot or an infeasible problem included; 2 for bad input.

Example
  printf 'max 3x + 2y\\nx + y <= 4\\nx + 3y <= 6\\n' | pivot-tutor pivot - 2,1 1,1
`;
}
