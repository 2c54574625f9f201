import type { Command } from "../command.ts";

export const dualityCommands: Command[] = [];
