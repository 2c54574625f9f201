import type { Topic } from "../topic.ts";

export const sensitivityTopic: Topic = { tasks: {} };
