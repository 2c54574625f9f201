import workerScript from "built:worker";
import type { Engine } from "./engine.ts";
import { InputError } from "./exports.ts";
import type { Answer, Exercise, SolveProgress } from "./types.ts";
import type { WorkerReport } from "./worker.ts";

export interface Watcher {
  signal: AbortSignal;
  onProgress(progress: SolveProgress): void;
}

/** Null if the page may not have a worker. */
async function solveInWorker(engine: Engine, exercise: Exercise, watcher: Watcher): Promise<Answer | null> {
  const address = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
  let worker: Worker | undefined;
  try {
    return await new Promise<Answer | null>((resolve, reject) => {
      watcher.signal.addEventListener("abort", () => reject(watcher.signal.reason));
      try {
        worker = new Worker(address);
        worker.postMessage({ module: engine.module, exercise });
      } catch {
        return resolve(null);
      }
      worker.onerror = (): void => resolve(null);
      worker.onmessage = ({ data }: MessageEvent<WorkerReport>): void => {
        if ("blocked" in data) resolve(null);
        else if ("fault" in data) reject(new InputError(data.fault));
        else if (data.progress.answer) resolve(data.progress.answer);
        else watcher.onProgress(data.progress);
      };
    });
  } finally {
    worker?.terminate();
    URL.revokeObjectURL(address);
  }
}

/** Solves without freezing the page: in a worker, or else in slices. Rejects when the signal aborts. */
export async function solveInBackground(engine: Engine, exercise: Exercise, watcher: Watcher): Promise<Answer> {
  watcher.signal.throwIfAborted();
  const answer = await solveInWorker(engine, exercise, watcher);
  if (answer) return answer;
  for (const progress of engine.solveInSlices(exercise, 25)) {
    if (progress.answer) return progress.answer;
    watcher.onProgress(progress);
    await new Promise((resume) => setTimeout(resume));
    watcher.signal.throwIfAborted();
  }
  throw new Error("the solver stopped without an answer");
}
