import gathered from "#gathered/commands";
import type { Command, TopicCommands } from "./command.ts";
import { exportCommand } from "./commands/export.ts";
import { generateCommand } from "./commands/generate.ts";
import { gradeCommand } from "./commands/grade.ts";
import { writeCommand } from "./commands/write.ts";

/** In the order of the help. */
export const commands: Command[] = [
  ...(gathered as TopicCommands[]).flatMap((topic) => topic.commands),
  writeCommand,
  generateCommand,
  gradeCommand,
  exportCommand,
];
