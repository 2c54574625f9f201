/** The engine, out of the script that carries its bytes. */

import { packed, size } from "built:wasm";
import { Engine, type Identify } from "./engine.ts";

function fromBase64(encoded: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> }).fromBase64;
  if (native) return native(encoded);
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function inflated(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  const { readable, writable } = new DecompressionStream("deflate");
  const writer = writable.getWriter();
  void writer.write(bytes);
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

export async function startEngine(identify: Identify): Promise<Engine> {
  return Engine.start(await WebAssembly.compile(await inflated(fromBase64(packed))), identify);
}
