import { existsSync, readFileSync, statSync } from "node:fs";
import { pathOf } from "../support/project.js";

/** `./run test` builds the one, and `./run test PART` the other. */
function latestBuild() {
  const built = ["wasm", "dev"].map((folder) => pathOf(`build/${folder}/wasm/engine.wasm`)).filter(existsSync);
  return built.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
}

/** The Embind exports of a new instance of the engine, without the wrapper. */
export async function loadExports() {
  const wasm = latestBuild();
  const { default: createExports } = await import(wasm.replace(/wasm$/, "cjs"));
  const module = await WebAssembly.compile(readFileSync(wasm));
  return createExports({
    instantiateWasm: (imports, receive) =>
      WebAssembly.instantiate(module, imports).then((instance) => receive(instance, module)),
  });
}

/** The functions of the exports or of a class's prototype, each with the number of arguments that it takes. */
export const boundIn = (owner) =>
  Object.entries(owner).flatMap(([name, value]) =>
    value?.argCount === undefined || value.prototype?.delete ? [] : [[name, value.argCount]],
  );

export const classesIn = (exports) => Object.keys(exports).filter((name) => exports[name]?.prototype?.delete);
