import type { Player, TaskView } from "./player.ts";

/** One kind of task, as the page offers and draws it. */
export interface TaskKind {
  label: string;
  purpose: string;
  /** What a student needs to start it on their own: a linear program, or a table. "exercise" needs an author. */
  input: "problem" | "table" | "exercise";
  /** An explorer asks nothing, and has no score. */
  explorer?: true;
  View: new (player: Player<never, never>) => TaskView;
}

export interface Topic {
  /** By the name that an exercise's `task` gives. */
  tasks: Record<string, TaskKind>;
  styles?: string;
}
