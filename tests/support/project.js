import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const urlOf = (path) => new URL(`../../${path}`, import.meta.url).href;
export const pathOf = (path) => fileURLToPath(urlOf(path));
export const manifest = JSON.parse(readFileSync(pathOf("package.json"), "utf8"));
export const program = pathOf(manifest.bin["pivot-tutor"]);

export const cases = (name) => JSON.parse(readFileSync(pathOf(`tests/cases/${name}.json`), "utf8"));
export const caseOf = (name, id) => cases(name).find((each) => each.id === id);

/** Runs the command line. `json` is there when --json was given. */
export function run(args, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr, json: args.includes("--json") ? JSON.parse(stdout) : undefined };
}

export async function loadEngine() {
  return (await import(urlOf("dist/engine.js"))).loadEngine();
}
