/** The kinds of task, gathered from each topic's tasks.ts. */

import gathered from "#gathered/tasks";

/** What a kind of task says of itself. */
export interface TaskKind {
  label: string;
  purpose: string;
  /** What a student needs to start it on their own: a linear program, or a table. "exercise" needs an author. */
  input: "problem" | "table" | "exercise";
  /** An explorer asks nothing, and has no score. */
  explorer?: true;
  /** The exercise's method and rule bear on it. */
  followsMethod?: true;
}

/** By the name that an exercise's `task` gives. */
export type TaskKinds = Record<string, TaskKind>;

export const taskKinds: ReadonlyMap<string, TaskKind> = new Map(
  (gathered as TaskKinds[]).flatMap((kinds) => Object.entries(kinds)),
);

/** The task of an exercise that names none. */
export const defaultTask = "pivot";

export const taskOf = ({ task }: { task?: string }): string => task ?? defaultTask;
export const kindOf = (exercise: { task?: string }): TaskKind | undefined => taskKinds.get(taskOf(exercise));
