import type { Topic } from "../topic.ts";

export const modellingTopic: Topic = { tasks: {} };
