/** All that the site and the command line see of the engine. */

import { Engine } from "./engine.ts";
import { compileEngine } from "./loader.ts";

export { default as version } from "built:version";
export { solveInBackground } from "./background.ts";
export { mostBytes } from "./engine.ts";
export { describeFault, faultOf, InputError } from "./exports.ts";
export { mostMoves, type Session } from "./session.ts";
export type * from "./types.ts";
export type { Engine };

let shared: Promise<Engine> | undefined;

/** The one engine of this page or process. Its bytes are in the script, so nothing is fetched. */
export function loadEngine(): Promise<Engine> {
  shared ??= compileEngine().then(Engine.start);
  return shared;
}
