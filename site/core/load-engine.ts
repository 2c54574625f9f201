import type { Engine } from "../../wasm/index.ts";
import { startEngine } from "../../wasm/loader.ts";
import { identityOf } from "./exercise-file/identity.ts";

let shared: Promise<Engine> | undefined;

/** The one engine of this page or process. Its bytes are in the script, so nothing is fetched. */
export function loadEngine(): Promise<Engine> {
  shared ??= startEngine(identityOf);
  return shared;
}
