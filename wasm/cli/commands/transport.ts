import type { Command } from "../command.ts";

export const transportCommands: Command[] = [];
