/** How a kind of task is written down. Each topic's documents.ts has a writer for each of its tasks. */

import type { Item } from "./document.ts";
import type { Transcript } from "./transcript.ts";

export interface TaskWriter<Setup = unknown, State = object> {
  /** What the student starts from. */
  given(run: Transcript<Setup, State>): Item[];
  /** What a worksheet asks. It is given the run before any move, for a later question may give an answer away. */
  asks?(run: Transcript<Setup, State>): Item[];
  /** The questions do not give each other away, so `asks` is given the tutor's whole run. */
  asksAllAtOnce?: true;
  steps(run: Transcript<Setup, State>): Item[];
}

/** By the name that an exercise's `task` gives. */
export type TaskWriters = Record<string, TaskWriter>;
