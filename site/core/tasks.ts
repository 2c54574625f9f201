/** The kinds of task, gathered from each topic's tasks.ts. */

import gathered from "#gathered/tasks";
import type { Engine, Exercise } from "../../wasm/index.ts";

/** What a task says of an exercise field that it brings. The field's type is in the topic's fields.schema.json. */
export interface TaskField {
  /** Other tasks may have it too. Without this, an exercise of another task that has it is refused. */
  shared?: true;
  /** It changes how the exercise looks, and not what its moves mean. Fingerprints leave it out. */
  onlyAppearance?: true;
  /** Its value when absent, which fingerprints leave out. It must never change. */
  default?: string | number | boolean;
  /** It may suit one generated problem and not the next, so more seeds are tried. */
  dependsOnProblem?: true;
  /** A message that lists the fields puts it after the others. */
  listedLast?: true;
}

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
  /** If it is too large to work by hand, the tutor solves a student's problem, and refuses an author's exercise. */
  solvedIfLarge?: true;
  fields?: Record<string, TaskField>;
  /** Its problem as it is understood, for fingerprints, if that is no linear program. It must never change. */
  problemTerms?(engine: Engine, exercise: Exercise): unknown[];
}

/** By the name that an exercise's `task` gives. */
export type TaskKinds = Record<string, TaskKind>;

export const taskKinds: ReadonlyMap<string, TaskKind> = new Map(
  (gathered as TaskKinds[]).flatMap((kinds) => Object.entries(kinds)),
);

/** The fields that the tasks bring, by name. */
export const taskFields: ReadonlyMap<string, TaskField> = new Map(
  [...taskKinds.values()].flatMap(({ fields = {} }) => Object.entries(fields)),
);

export const fieldsWith = (fact: keyof TaskField): string[] =>
  [...taskFields].filter(([, field]) => field[fact]).map(([name]) => name);

export const tasksWhere = (holds: (kind: TaskKind) => unknown): string[] =>
  [...taskKinds].filter(([, kind]) => holds(kind)).map(([name]) => name);

/** The task of an exercise that names none. */
export const defaultTask = "pivot";

export const taskOf = ({ task }: { task?: string }): string => task ?? defaultTask;
export const kindOf = (exercise: { task?: string }): TaskKind | undefined => taskKinds.get(taskOf(exercise));
