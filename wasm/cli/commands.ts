import type { Command } from "./command.ts";
import { dualityCommands } from "./commands/duality.ts";
import { exportCommands } from "./commands/export.ts";
import { generateCommands } from "./commands/generate.ts";
import { gradeCommands } from "./commands/grade.ts";
import { modellingCommands } from "./commands/modelling.ts";
import { pivotCommands } from "./commands/pivot.ts";
import { sensitivityCommands } from "./commands/sensitivity.ts";
import { transportCommands } from "./commands/transport.ts";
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
