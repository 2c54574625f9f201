import type { Topic } from "../topic.ts";

export const standardFormTopic: Topic = { tasks: {} };
