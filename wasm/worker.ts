/** The script of a worker that solves one exercise. It is sent the compiled engine with the exercise. */

import { Engine } from "./engine.ts";
import { faultOf } from "./exports.ts";
import type { Exercise, Fault, SolveProgress } from "./types.ts";

export type WorkerReport = { progress: SolveProgress } | { fault: Fault } | { blocked: true };

const report = (message: WorkerReport): void => self.postMessage(message);

self.onmessageerror = (): void => report({ blocked: true });
self.onmessage = async ({ data }: MessageEvent<{ module: WebAssembly.Module; exercise: Exercise }>): Promise<void> => {
  // It opens no session, so it makes no submission that needs a fingerprint.
  const engine = await Engine.start(data.module, () => "").catch(() => null);
  if (!engine) return report({ blocked: true });
  try {
    for (const progress of engine.solveInSlices(data.exercise, 100)) report({ progress });
  } catch (error) {
    report({ fault: faultOf(error) });
  }
};
