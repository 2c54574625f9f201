/** Modules that the build supplies. */

declare module "built:glue" {
  type Receiver = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;
  export default function createExports(options: {
    instantiateWasm(imports: WebAssembly.Imports, receive: Receiver): object;
  }): Promise<import("./exports.ts").Exports>;
}

declare module "built:wasm" {
  /** The engine, deflated, in base 64. */
  export const packed: string;
  /** Its bytes once unpacked. */
  export const size: number;
}

declare module "built:version" {
  const version: string;
  export default version;
}

declare module "built:worker" {
  /** worker.ts, bundled. */
  const script: string;
  export default script;
}
