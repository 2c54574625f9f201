import gathered from "#gathered/views";
import type { TaskViewClass, TopicViews } from "../ui/task-view.ts";

const topics: TopicViews[] = gathered;

export const taskViews: ReadonlyMap<string, TaskViewClass> = new Map(
  topics.flatMap(({ views = {} }) => Object.entries(views)),
);
export const taskStyles: string[] = topics.flatMap(({ styles }) => styles ?? []);
