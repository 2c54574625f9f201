// The two forms of the module built:wasm. Base 64 of packed bytes is as small after gzip as the bytes would be.

import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";

/** @typedef {{ packed: string, size: number, streams: number[] | null }} Packed */

/** Quick to unpack, as browsers and Node do it themselves. @type {(wasm: Buffer, isQuick: boolean) => Packed} */
export function deflated(wasm, isQuick) {
  return { packed: deflateSync(wasm, { level: isQuick ? 1 : 9 }).toString("base64"), size: wasm.length, streams: null };
}

/** A quarter smaller, for the element, which other people's pages must download. @type {(wasm: Buffer) => Promise<Packed>} */
export async function packedTightly(wasm) {
  const stdin = { contents: 'export * from "./lzma.ts"; export * from "./streams.ts";', resolveDir: "wasm/packing" };
  const [{ text }] = (await build({ stdin, bundle: true, format: "esm", write: false })).outputFiles;
  const { split, join, unpackLzma, lzmaSettings } = await import(`data:text/javascript,${encodeURIComponent(text)}`);

  const { bytes, starts } = split(wasm);
  const settings = `--lzma1=preset=6,nice=273,depth=500,${lzmaSettings}`;
  const packed = execFileSync("xz", ["--format=raw", settings], { input: bytes, maxBuffer: 2 ** 28 });
  if (!wasm.equals(join(unpackLzma(packed, wasm.length), starts))) throw new Error("The engine does not unpack whole.");
  return { packed: packed.toString("base64"), size: wasm.length, streams: starts };
}
