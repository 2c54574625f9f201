/** The product's source files, and the folder that each belongs to. */

import { readdirSync, readFileSync } from "node:fs";
import { topicsIn } from "../../scripts/topics.js";
import { pathOf } from "./project.js";

export const topics = topicsIn(pathOf(""));

/** Each may use itself and those before it. */
export const layers = [
  ...["number", "model", "tableau", "methods", "analysis", "write", "read", "tutor", "topics"].map(
    (f) => `engine/${f}`,
  ),
  "engine",
  "wasm",
  ...["core", "cli", "ui", "element", "topics", "app"].map((folder) => `site/${folder}`),
];

/** The text of each file that matches, by its path. */
export function sourcesLike(pattern) {
  const paths = ["engine", "wasm", "site"].flatMap((top) =>
    readdirSync(pathOf(top), { recursive: true }).map((path) => `${top}/${path}`),
  );
  return Object.fromEntries(
    paths.filter((path) => pattern.test(path)).map((path) => [path, readFileSync(pathOf(path), "utf8")]),
  );
}

const layerOf = (path) => layers.indexOf(path.split("/").slice(0, -1).slice(0, 2).join("/"));
export const topicOf = (path) => /^\w+\/topics\/([^/]+)\//.exec(path)?.[1];

/** Why the one file may not use the other, or null if it may. */
export function objectionTo(path, used, known = topics) {
  if (layerOf(path) < 0 || layerOf(used) < 0) return "is in no layer";
  if (layerOf(used) > layerOf(path)) return "is in a later layer";
  const [own, other] = [topicOf(path), topicOf(used)];
  if (!other || own === other) return null;
  if (!own) return "is in a topic, which only the build may name";
  return known.find(({ name }) => name === own).uses.includes(other) ? null : `is not among the uses of ${own}`;
}
