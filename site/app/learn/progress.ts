/** How far a student has got: a lesson is finished when its exercises are. */

import type { Exercise } from "../../../wasm/index.ts";
import type { App } from "../app.ts";
import { type WorkStatus, workKey, workStatus } from "../work.ts";
import type { Lesson } from "./lesson.ts";

/** Keeps a lesson's work apart from the same problem typed into the editor. */
export const scope = "learn";

const keys = new Map<Exercise, string>();

export function statusOf({ engine, store }: App, exercise: Exercise): WorkStatus {
  const key = keys.get(exercise) ?? workKey(engine, exercise, scope);
  keys.set(exercise, key);
  return workStatus(store, key);
}

export function progressIn(app: App, { exercises }: Lesson): { status: WorkStatus; finished: number } {
  const statuses = exercises.map((exercise) => statusOf(app, exercise));
  const finished = statuses.filter((status) => status === "finished").length;
  const begun = statuses.some((status) => status !== "new");
  return { status: finished === exercises.length ? "finished" : begun ? "begun" : "new", finished };
}
