/** All that the site and the command line see of the engine. */

import packed from "built:wasm";
import { inflateSync } from "fflate";
import { Engine } from "./engine.ts";

export { default as version } from "built:version";
export { solveInBackground } from "./background.ts";
export { describeFault, faultOf, InputError } from "./exports.ts";
export { mostMoves, type Session } from "./session.ts";
export type * from "./types.ts";
export type { Engine };

let shared: Promise<Engine> | undefined;

function unpack(): Uint8Array<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return inflateSync(bytes) as Uint8Array<ArrayBuffer>;
}

/** The one engine of this page or process. Its bytes are in the script, so nothing is fetched. */
export function loadEngine(): Promise<Engine> {
  shared ??= (async () => Engine.start(await WebAssembly.compile(unpack())))();
  return shared;
}
