import { dualityCommands } from "../topics/duality/commands.ts";
import { modellingCommands } from "../topics/modelling/commands.ts";
import { pivotCommands } from "../topics/pivot/commands.ts";
import { sensitivityCommands } from "../topics/sensitivity/commands.ts";
import { transportCommands } from "../topics/transport/commands.ts";
import type { Command } from "./command.ts";
import { exportCommands } from "./commands/export.ts";
import { generateCommands } from "./commands/generate.ts";
import { gradeCommands } from "./commands/grade.ts";
import { writeCommands } from "./commands/write.ts";

export const commands: Command[] = [
  ...pivotCommands,
  ...dualityCommands,
  ...sensitivityCommands,
  ...modellingCommands,
  ...transportCommands,
  ...writeCommands,
  ...generateCommands,
  ...gradeCommands,
  ...exportCommands,
];
