/** The readers of files, links and saved work, bundled with the engine whose errors they catch. */

export * from "../../wasm/exercise-file/index.ts";
export * from "../../wasm/index.ts";
