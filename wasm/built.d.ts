/** Modules that the build supplies. */

declare module "built:glue" {
  type Receiver = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;
  export default function createExports(options: {
    instantiateWasm(imports: WebAssembly.Imports, receive: Receiver): object;
  }): Promise<import("./exports.ts").Exports>;
}

declare module "built:wasm" {
  /** The engine in base 64: deflated, or else split into streams and packed with LZMA. */
  export const packed: string;
  /** Its bytes once unpacked. */
  export const size: number;
  /** Where each stream starts; null if it is deflated. */
  export const streams: number[] | null;
}

declare module "built:version" {
  const version: string;
  export default version;
}

declare module "built:worker" {
  /** worker.ts, bundled. The element has no room for it, and gets an empty one. */
  const script: string;
  export default script;
}
