import gathered from "#gathered/views";
import type { TaskKind, Topic } from "../ui/task-view.ts";

const topics: Topic[] = gathered;

export const taskKinds: ReadonlyMap<string, TaskKind> = new Map(topics.flatMap(({ tasks }) => Object.entries(tasks)));
export const taskStyles: string[] = topics.flatMap(({ styles }) => styles ?? []);
