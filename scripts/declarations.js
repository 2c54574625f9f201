// Writes the types of dist/engine.js into dist/types.

import { execFileSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { pathsOf } from "./gather.js";

export function writeDeclarations() {
  // Each topic adds to the types of Exercise and Queries, whether or not the wrapper imports it.
  const topics = pathsOf("types.ts");
  const settings = {
    extends: "../tsconfig.json",
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: "..",
      outDir: "../dist/types",
    },
    include: ["site/core/api.ts", "wasm/built.d.ts", ...topics].map((file) => `../${file}`),
  };
  writeFileSync("build/declarations.json", JSON.stringify(settings));
  execFileSync("node_modules/.bin/tsc", ["--project", "build/declarations.json"], { stdio: "inherit" });
  copyFileSync("wasm/built.d.ts", "dist/types/wasm/built.d.ts");
  const imports = topics.map((file) => `import "./${file}";\n`).join("");
  writeFileSync(
    "dist/types/package.d.ts",
    `/// <reference path="wasm/built.d.ts" />\n${imports}export * from "./site/core/api.ts";\n`,
  );
}
