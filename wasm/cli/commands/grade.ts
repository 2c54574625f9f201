import type { Command } from "../command.ts";

export const gradeCommands: Command[] = [];
