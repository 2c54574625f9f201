// Writes the types of dist/engine.js into dist/types.

import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";

export function writeDeclarations() {
  // Each topic adds to the types of Exercise and Queries, whether or not the wrapper imports it.
  const topics = readdirSync("wasm/topics").map((file) => `topics/${file}`);
  const settings = {
    extends: "../tsconfig.json",
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: "../wasm",
      outDir: "../dist/types",
    },
    include: ["api.ts", "built.d.ts", ...topics].map((file) => `../wasm/${file}`),
  };
  writeFileSync("build/declarations.json", JSON.stringify(settings));
  execFileSync("node_modules/.bin/tsc", ["--project", "build/declarations.json"], { stdio: "inherit" });
  copyFileSync("wasm/built.d.ts", "dist/types/built.d.ts");
  const imports = topics.map((file) => `import "./${file}";\n`).join("");
  writeFileSync(
    "dist/types/package.d.ts",
    `/// <reference path="built.d.ts" />\n${imports}export * from "./api.ts";\n`,
  );
}
