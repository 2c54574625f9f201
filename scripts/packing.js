// The two forms of the module built:wasm. Base 64 of packed bytes is as small after gzip as the bytes would be.

import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";

/** @typedef {{ packed: string, size: number, streams: [packed: string, size: number, lc: number][] }} Packed */

/** Quick to unpack, as browsers and Node do it themselves. @type {(wasm: Buffer, isQuick: boolean) => Packed} */
export function deflated(wasm, isQuick) {
  return { packed: deflateSync(wasm, { level: isQuick ? 1 : 9 }).toString("base64"), size: wasm.length, streams: [] };
}

/** @type {(input: Buffer) => [packed: Buffer, size: number, lc: number]} */
function smallestLzma(input) {
  const settings = (lc) => `--lzma1=preset=6,nice=273,depth=200,lp=0,pb=0,lc=${lc}`;
  const tries = [0, 2, 4].map((lc) => [
    execFileSync("xz", ["--format=raw", settings(lc)], { input }),
    input.length,
    lc,
  ]);
  return tries.sort(([a], [b]) => a.length - b.length)[0];
}

/** A quarter smaller, for the element, which other people's pages must download. @type {(wasm: Buffer) => Promise<Packed>} */
export async function packedTightly(wasm) {
  const stdin = { contents: 'export * from "./lzma.ts"; export * from "./streams.ts";', resolveDir: "wasm/packing" };
  const [{ text }] = (await build({ stdin, bundle: true, format: "esm", write: false })).outputFiles;
  const { split, join, unpackLzma } = await import(`data:text/javascript,${encodeURIComponent(text)}`);

  const streams = split(wasm).map((bytes) => smallestLzma(Buffer.from(bytes)));
  const unpacked = streams.map((stream) => unpackLzma(...stream));
  if (!wasm.equals(join(unpacked, wasm.length))) throw new Error("The engine does not unpack whole.");
  return {
    packed: "",
    size: wasm.length,
    streams: streams.map(([packed, ...rest]) => [packed.toString("base64"), ...rest]),
  };
}
