import type { Player, TaskView } from "./player.ts";

export type TaskViewClass = new (player: Player<never, never>) => TaskView;

/** What a topic's views.ts exports. */
export interface TopicViews {
  /** By the name of the task. */
  views: Record<string, TaskViewClass>;
  /** The tasks whose problem the tutor solves, in place of asking, if it is too large or the page says so. */
  solvable?: string[];
  styles?: string;
}
