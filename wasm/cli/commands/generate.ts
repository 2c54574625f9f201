import type { Command } from "../command.ts";

export const generateCommands: Command[] = [];
