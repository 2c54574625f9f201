/** All that the site and the command line see of the engine. */

import { packed, size } from "built:wasm";
import { Engine } from "./engine.ts";

export { default as version } from "built:version";
export { solveInBackground } from "./background.ts";
export { mostBytes } from "./engine.ts";
export { describeFault, faultOf, InputError } from "./exports.ts";
export { mostMoves, type Session } from "./session.ts";
export type * from "./types.ts";
export type { Engine };

let shared: Promise<Engine> | undefined;

function fromBase64(encoded: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> }).fromBase64;
  if (native) return native(encoded);
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function unpack(): Promise<Uint8Array<ArrayBuffer>> {
  const { readable, writable } = new DecompressionStream("deflate");
  const writer = writable.getWriter();
  void writer.write(fromBase64(packed));
  void writer.close();
  const wasm = new Uint8Array(size);
  const reader = readable.getReader();
  for (let filled = 0; filled < size; ) {
    const { value } = await reader.read();
    if (!value) throw new Error("the engine's bytes are cut short");
    wasm.set(value, filled);
    filled += value.length;
  }
  return wasm;
}

/** The one engine of this page or process. Its bytes are in the script, so nothing is fetched. */
export function loadEngine(): Promise<Engine> {
  shared ??= (async () => Engine.start(await WebAssembly.compile(await unpack())))();
  return shared;
}
