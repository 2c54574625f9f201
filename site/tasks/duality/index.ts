import type { Topic } from "../topic.ts";

export const dualityTopic: Topic = { tasks: {} };
