import type { Topic } from "../topic.ts";

export const graphicalTopic: Topic = { tasks: {} };
