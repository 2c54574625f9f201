import { dualityTopic } from "./duality/index.ts";
import { graphicalTopic } from "./graphical/index.ts";
import { modellingTopic } from "./modelling/index.ts";
import { pivotTopic } from "./pivot/index.ts";
import { sensitivityTopic } from "./sensitivity/index.ts";
import { standardFormTopic } from "./standard-form/index.ts";
import type { TaskKind, Topic } from "./topic.ts";
import { transportTopic } from "./transport/index.ts";

const topics: Topic[] = [
  pivotTopic,
  standardFormTopic,
  graphicalTopic,
  dualityTopic,
  sensitivityTopic,
  modellingTopic,
  transportTopic,
];

export const taskKinds: ReadonlyMap<string, TaskKind> = new Map(topics.flatMap(({ tasks }) => Object.entries(tasks)));
export const taskStyles: string[] = topics.flatMap(({ styles }) => styles ?? []);
