import type { Command } from "../command.ts";

export const modellingCommands: Command[] = [];
