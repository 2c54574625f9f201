// Run by `./run dev`, which has configured build/dev. Serves a quick build, and builds again after each change.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { Bundler, writeFiles } from "./bundler.js";
import { serve } from "./serve.js";

/** Changes whenever one of the files does. Node 18 cannot watch a whole tree on Linux. @type {(folder: string) => string} */
const stampOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => `${path} ${statSync(`${folder}/${path}`, { throwIfNoEntry: false })?.mtimeMs}`)
    .join();

async function rebuild() {
  const ninja = spawn("ninja", ["-C", "build/dev", "--quiet", "engine"], { stdio: "inherit" });
  const [status] = await once(ninja, "exit");
  if (status !== 0) throw new Error("The engine does not compile.");
  const bundler = new Bundler("build/dev/wasm", true);
  const { element, app } = await bundler.site();
  writeFiles("build/dev/site", { ...app, "pivot-tutor.js": element });
}

mkdirSync("build/dev/site", { recursive: true });
await serve("build/dev/site");
for (let built = ""; ; await pause(200)) {
  const stamp = ["engine", "wasm", "site"].map(stampOf).join();
  if (stamp === built) continue;
  built = stamp;
  const start = performance.now();
  console.log("Building…");
  await rebuild().then(
    () => console.log(`Built in ${((performance.now() - start) / 1000).toFixed(1)} s. Reload the page.`),
    (error) =>
      console.error(`${error.errors ? "The site does not bundle." : error.message} The last build is still served.`),
  );
}
