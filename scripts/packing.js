// The two forms of the module built:wasm. Base 64 of packed bytes is as small after gzip as the bytes would be.

import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";

/** @typedef {{ packed: string, size: number, streams: [packed: string, size: number][] }} Packed */

/** Quick to unpack, as browsers and Node do it themselves. @type {(wasm: Buffer, isQuick: boolean) => Packed} */
export function deflated(wasm, isQuick) {
  return { packed: deflateSync(wasm, { level: isQuick ? 1 : 9 }).toString("base64"), size: wasm.length, streams: [] };
}

/** A quarter smaller, for the element, which other people's pages must download. @type {(wasm: Buffer) => Promise<Packed>} */
export async function packedTightly(wasm) {
  const stdin = { contents: 'export * from "./lzma.ts"; export * from "./streams.ts";', resolveDir: "wasm/packing" };
  const [{ text }] = (await build({ stdin, bundle: true, format: "esm", write: false })).outputFiles;
  const { split, join, unpackLzma, lzmaSettings } = await import(`data:text/javascript,${encodeURIComponent(text)}`);

  const options = ["--format=raw", `--lzma1=preset=6,nice=273,depth=500,${lzmaSettings}`];
  const streams = split(wasm).map((bytes) => [
    execFileSync("xz", options, { input: Buffer.from(bytes) }),
    bytes.length,
  ]);
  const unpacked = streams.map(([packed, size]) => unpackLzma(packed, size));
  if (!wasm.equals(join(unpacked, wasm.length))) throw new Error("The engine does not unpack whole.");
  return { packed: "", size: wasm.length, streams: streams.map(([packed, size]) => [packed.toString("base64"), size]) };
}
