// Writes dist/ from the compiled engine and the TypeScript.
// With --quick [FOLDER] it compresses less, writes no types, and takes the engine from that folder.

import { createHash } from "node:crypto";
import { chmodSync, rmSync } from "node:fs";
import { Bundler, writeFiles } from "./bundler.js";
import { writeDeclarations } from "./declarations.js";
import { schema } from "./gather.js";

const isQuick = process.argv.includes("--quick");
const bundler = new Bundler(process.argv[3] ?? "build/wasm/wasm", isQuick);
const { element, app } = await bundler.site();

// esbuild escapes </script, but <!-- would also change how HTML finds the script's end.
const inlineScript = app["site.js"].replaceAll("<!--", "\\x3C!--");
const singleFile = app["index.html"]
  .replace('<link rel="stylesheet" href="site.css">', () => `<style>${app["site.css"]}</style>`)
  .replace('<script src="site.js"></script>', () => `<script>${inlineScript}</script>`);

/** These are in dist/, and the site offers them too. */
const handedOut = {
  "pivot-tutor.js": element,
  "pivot-tutor.html": singleFile,
  "exercise.schema.json": `${JSON.stringify(schema(), null, 2)}\n`,
};

const fingerprint = Object.values(app).reduce((hash, content) => hash.update(content), createHash("sha256"));
const offline = { "built:offline": { files: Object.keys(app), fingerprint: fingerprint.digest("hex") } };
const forNode = { platform: "node", format: "esm" };
const [serviceWorker, commandLine, engine, forTests] = await Promise.all([
  bundler.script("site/app/installed/service-worker.ts", { banner: {} }, offline),
  bundler.script("site/cli/main.ts", forNode),
  bundler.script("site/core/api.ts", { format: "esm" }),
  bundler.script("tests/support/exercise-file.ts", forNode),
]);

rmSync("dist", { recursive: true, force: true });
writeFiles("dist", { ...handedOut, "cli.js": `#!/usr/bin/env node\n${commandLine}`, "engine.js": engine });
writeFiles("dist/site", { ...app, ...handedOut, "service-worker.js": serviceWorker });
writeFiles("build", { "exercise-file.js": forTests });
chmodSync("dist/cli.js", 0o755);
if (!isQuick) writeDeclarations();
