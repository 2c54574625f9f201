// Parts of libraries that the element never runs, but that the bundler cannot tell from the rest.

import { resolve } from "node:path";

// TeX commands that make HTML or pictures, which a statement may not hold. Temml reports them as unknown.
const texCommands = /temml[\\/]src[\\/]functions[\\/](html|includegraphics|cancelto|reflect)\.js$/;
const yamlWriter = /js-yaml[\\/]lib[\\/]dumper\.js$/;

/** @type {import("esbuild").Plugin} */
export const withoutUnused = {
  name: "unused",
  setup(bundler) {
    // The package's own bundle is one piece.
    bundler.onResolve({ filter: /^js-yaml$/ }, () => ({ path: resolve("node_modules/js-yaml/index.js") }));
    for (const filter of [texCommands, yamlWriter]) bundler.onLoad({ filter }, () => ({ contents: "" }));
  },
};
