// Run by `./run dev`, which has configured build/dev. Serves a quick build, and builds again after each change.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { Bundler, writeFiles } from "./bundler.js";
import { serve } from "./serve.js";

/** Changes whenever a file does. Node 18 cannot watch a whole tree on Linux. @type {(folder: string) => string} */
const stampOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => `${path} ${statSync(`${folder}/${path}`, { throwIfNoEntry: false })?.mtimeMs}`)
    .join();

/** @type {(command: string, ...args: string[]) => Promise<boolean>} */
async function succeeds(command, ...args) {
  const [status] = await once(spawn(command, args, { stdio: "inherit" }), "exit");
  return status === 0;
}

/** @type {(showsProgress: boolean) => Promise<void>} */
async function rebuild(showsProgress) {
  const start = performance.now();
  if (!(await succeeds("ninja", "-C", "build/dev", ...(showsProgress ? [] : ["--quiet"]), "engine")))
    throw new Error("The engine does not compile.");
  const { element, app } = await new Bundler("build/dev/wasm", true).site();
  writeFiles("build/dev/site", { ...app, "pivot-tutor.js": element });
  console.log(`Built in ${((performance.now() - start) / 1000).toFixed(1)} s. Reload the page.`);
  if (!(await succeeds("node_modules/.bin/tsc"))) console.error("That build has type errors.");
}

mkdirSync("build/dev/site", { recursive: true });
await serve("build/dev/site");
for (let built = ""; ; await pause(200)) {
  const stamp = ["engine", "wasm", "site"].map(stampOf).join();
  if (stamp === built) continue;
  console.log("Building…");
  // esbuild has printed its own errors.
  await rebuild(built === "").catch(({ errors, message }) =>
    console.error(`${errors ? "The site does not bundle." : message}\nThe last build is still served.`),
  );
  built = stamp;
}
