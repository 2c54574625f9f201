// Bundles the compiled engine with the TypeScript into dist/.

import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";
import { writeDeclarations } from "./declarations.js";
import { gather, schema } from "./gather.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const notices = readFileSync("NOTICES.md", "utf8");
const licence = readFileSync("LICENSE", "utf8");
const banner = `/*! Pivot Tutor ${version}\n\n${licence}\n${notices}*/`;

const isQuick = process.argv.includes("--quick");
const wasm = readFileSync("build/wasm/wasm/engine.wasm");

/** What the modules of the two built.d.ts files export. */
const built = {
  "built:version": version,
  "built:wasm": { packed: deflateSync(wasm, { level: isQuick ? 1 : 9 }).toString("base64"), size: wasm.length },
};

/** The element's script less the engine, which its importer has already. @type {() => string} */
function elementModule() {
  const around = JSON.stringify(elementScript.split(built["built:wasm"].packed));
  return `import { packed } from "built:wasm"; export default () => ${around}.join(packed);`;
}

/** @type {(modules: Record<string, unknown>) => import("esbuild").Plugin} */
const supplying = (modules) => ({
  name: "built",
  setup(bundler) {
    bundler.onResolve({ filter: /^built:/ }, ({ path }) =>
      path === "built:glue" ? { path: resolve("build/wasm/wasm/engine.cjs") } : { path, namespace: "built" },
    );
    bundler.onLoad({ filter: /./, namespace: "built" }, ({ path }) =>
      path === "built:element"
        ? { contents: elementModule() }
        : { contents: JSON.stringify(modules[path]), loader: "json" },
    );
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await styleSheet(path), loader: "text" }));
  },
});

/** @type {(entry: string, options: import("esbuild").BuildOptions) => Promise<string>} */
async function bundle(entry, options) {
  const common = {
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    legalComments: "none",
    loader: { ".md": "text" },
  };
  return (await build({ ...common, ...options })).outputFiles[0].text;
}

/** @type {(entry: string) => Promise<string>} */
const styleSheet = (entry) => bundle(entry, {});

/** @type {(entry: string, options?: import("esbuild").BuildOptions) => Promise<string>} */
const script = (entry, options) =>
  bundle(entry, { plugins: [supplying(built)], target: "es2022", format: "iife", banner: { js: banner }, ...options });

/** @type {(path: string, text: string | Buffer) => void} */
function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

gather();
built["built:worker"] = await script("wasm/worker.ts", { banner: {} });
const elementScript = await script("site/element/pivot-tutor.ts");
const page = readFileSync("site/app/index.html", "utf8");
const pageScript = await script("site/app/main.ts");
const pageStyle = await styleSheet("site/app/styles/page.css");

// esbuild escapes </script, but <!-- would also change how HTML finds the script's end.
const singleFile = page
  .replace('<link rel="stylesheet" href="site.css">', () => `<style>${pageStyle}</style>`)
  .replace('<script src="site.js"></script>', () => `<script>${pageScript.replaceAll("<!--", "\\x3C!--")}</script>`);

/** All that the hosted site needs in order to start. */
const app = {
  "index.html": page,
  "site.js": pageScript,
  "site.css": pageStyle,
  "manifest.json": readFileSync("site/app/installed/manifest.json"),
  "icon.png": readFileSync("site/app/installed/icon.png"),
};
built["built:offline"] = {
  files: Object.keys(app),
  fingerprint: Object.values(app)
    .reduce((hash, content) => hash.update(content), createHash("sha256"))
    .digest("hex"),
};
/** These are in dist/, and the site offers them too. */
const handedOut = {
  "pivot-tutor.js": elementScript,
  "pivot-tutor.html": singleFile,
  "exercise.schema.json": `${JSON.stringify(schema(), null, 2)}\n`,
};

rmSync("dist", { recursive: true, force: true });
for (const [file, content] of Object.entries(handedOut)) write(`dist/${file}`, content);
for (const [file, content] of Object.entries({ ...app, ...handedOut })) write(`dist/site/${file}`, content);
write("dist/site/service-worker.js", await script("site/app/installed/service-worker.ts", { banner: {} }));

const forNode = { platform: "node", format: "esm" };
write("build/exercise-file.js", await script("tests/support/exercise-file.ts", forNode));
write("dist/cli.js", `#!/usr/bin/env node\n${await script("site/cli/main.ts", forNode)}`);
chmodSync("dist/cli.js", 0o755);
write("dist/engine.js", await script("site/core/api.ts", { format: "esm" }));
if (!isQuick) writeDeclarations();
