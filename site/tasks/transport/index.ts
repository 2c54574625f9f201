import type { Topic } from "../topic.ts";

export const transportTopic: Topic = { tasks: {} };
