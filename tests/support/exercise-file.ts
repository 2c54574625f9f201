/** The readers of files, links and saved work, bundled with the engine whose errors they catch. */

export * from "../../site/core/exercise-file/index.ts";
export { loadEngine } from "../../site/core/load-engine.ts";
export * from "../../wasm/index.ts";
