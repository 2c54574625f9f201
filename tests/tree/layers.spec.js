import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { pathOf } from "../support/project.js";

const layers = ["number", "model", "read", "write", "tableau", "methods", "analysis", "transport", "tutor"];

/** Each file under the folder, with each thing that it includes or imports. */
function usesIn(folder, pattern) {
  const files = readdirSync(pathOf(folder), { recursive: true }).filter((file) => /\.([ch]pp|ts)$/.test(file));
  const uses = files.flatMap((file) =>
    [...readFileSync(pathOf(`${folder}/${file}`), "utf8").matchAll(pattern)].map(([, used]) => ({ file, used })),
  );
  expect(uses).not.toEqual([]);
  return uses;
}

const layerOf = (path) => layers.indexOf(path.split("/")[0]);

test("each folder of the engine includes only itself and those before it", () => {
  const upwards = ({ file, used }) => layerOf(used) < 0 || layerOf(used) > layerOf(file);
  expect(usesIn("engine", /^#include "(.+)"/gm).filter(upwards)).toEqual([]);
});

test("the engine has no input or output, and keeps Boost in number and JSON in tutor", () => {
  const misplaced = ({ file, used }) =>
    /^(emscripten|iostream|fstream|cstdio|filesystem)/.test(used) ||
    (used.startsWith("boost/") && !file.startsWith("number/")) ||
    (used.startsWith("nlohmann/") && !file.startsWith("tutor/"));
  expect(usesIn("engine", /^#include <(.+)>/gm).filter(misplaced)).toEqual([]);
});

test("the site and the command line reach the engine only through its wrapper", () => {
  const direct = ({ used }) => used === "built:glue" || used.endsWith("/engine.ts");
  for (const folder of ["site", "wasm/cli"]) expect(usesIn(folder, /from "(.+)"/g).filter(direct)).toEqual([]);
});
