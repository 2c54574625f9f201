import type { Command } from "../command.ts";

export const sensitivityCommands: Command[] = [];
