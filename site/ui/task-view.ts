import type { Player, TaskView } from "./player.ts";

export type TaskViewClass = new (player: Player<never, never>) => TaskView;

/** What a topic's views.ts exports. */
export interface TopicViews {
  /** By the name of the task. A task that has none here is a worksheet, and gets SheetView. */
  views?: Record<string, TaskViewClass>;
  styles?: string;
}
