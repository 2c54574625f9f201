/** All that the site and the command line see of the engine. */

export { default as version } from "built:version";
export { solveInBackground } from "./background.ts";
export { type Engine, mostBytes } from "./engine.ts";
export { describeFault, faultOf, InputError } from "./exports.ts";
export { mostMoves, type Session } from "./session.ts";
export type * from "./types.ts";
