import createExports from "built:glue";
import { type Exports, exerciseRequest, request, unwrap } from "./exports.ts";
import { Session } from "./session.ts";
import type {
  Answer,
  Exercise,
  Move,
  OutputFormat,
  Queries,
  Reading,
  Rules,
  Setup,
  SolveProgress,
  State,
} from "./types.ts";

/** How much of a file to read: past the engine's limit, so that decode() refuses the rest unread. */
export const mostBytes = 6 * 2 ** 20;

/** The fingerprint by which a submission says which exercise it is for. */
export type Identify = (engine: Engine, exercise: Exercise) => string;

/** The typed wrapper around the wasm. Its methods throw InputError. */
export class Engine {
  readonly module: WebAssembly.Module;
  readonly #exports: Exports;
  readonly #identify: Identify;

  private constructor(module: WebAssembly.Module, exports: Exports, identify: Identify) {
    this.module = module;
    this.#exports = exports;
    this.#identify = identify;
  }

  static async start(module: WebAssembly.Module, identify: Identify): Promise<Engine> {
    const exports = await new Promise<Exports>((resolve, reject) => {
      createExports({
        instantiateWasm(imports, receive) {
          WebAssembly.instantiate(module, imports)
            .then((instance) => receive(instance, module))
            .catch(reject);
          return {};
        },
      }).then(resolve, reject);
    });
    return new Engine(module, exports, identify);
  }

  /** A file's text, whatever its encoding. */
  decode(bytes: Uint8Array): string {
    const reply = this.#exports.decode(bytes);
    const end = reply.indexOf("\n");
    unwrap(reply.slice(0, end));
    return reply.slice(end + 1);
  }

  /** The cells of text copied from a spreadsheet or a table. */
  splitCells(text: string): string[][] {
    return unwrap(this.#exports.splitCells(request(text)));
  }

  read(exercise: Exercise): Reading {
    return unwrap(this.#exports.read(exerciseRequest(exercise)));
  }

  convert(exercise: Exercise, to: OutputFormat): { text: string; notes: string[] } {
    return this.ask("convert", { ...exercise, to });
  }

  /** Work that needs no session. */
  ask<Name extends keyof Queries>(name: Name, fields: Queries[Name][0]): Queries[Name][1] {
    return unwrap(this.#exports.ask(name, exerciseRequest(fields)));
  }

  /** Starts a session, or restores one by replaying its moves under the rules that they were played under. */
  open<TaskSetup = Setup, TaskState = State>(
    exercise: Exercise,
    moves: readonly Move[] = [],
    rules?: Rules,
  ): Session<TaskSetup, TaskState> {
    return new Session(new this.#exports.Session(), exercise, () => this.#identify(this, exercise), moves, rules);
  }

  /** Solves in slices of about that many milliseconds. Leaving the loop early stops the work. */
  *solveInSlices(exercise: Exercise, milliseconds: number): Generator<SolveProgress, void> {
    const solver = new this.#exports.Solver();
    try {
      unwrap(solver.open(exerciseRequest(exercise)));
      for (let done = false; !done; ) {
        const progress = unwrap<SolveProgress>(solver.advance(milliseconds));
        done = progress.answer !== null;
        yield progress;
      }
    } finally {
      solver.delete();
    }
  }

  solve(exercise: Exercise): Answer {
    for (const { answer } of this.solveInSlices(exercise, Number.POSITIVE_INFINITY)) {
      if (answer) return answer;
    }
    throw new Error("the solver stopped without an answer");
  }

  /** The bytes that the engine has allocated and not yet freed. */
  get heapInUse(): number {
    return this.#exports.heapInUse();
  }
}
