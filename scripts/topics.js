// The topics of this tree, from the topic.json in each of their engine folders.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { load } from "js-yaml";

/** @typedef {{ name: string, order: number, uses: string[] }} Topic */

/** The data of a JSON or YAML file. An error names the file. @type {(path: string) => any} */
export function dataIn(path) {
  try {
    return (path.endsWith(".json") ? JSON.parse : load)(readFileSync(path, "utf8"));
  } catch (error) {
    throw new Error(`${path}: ${error.message}`);
  }
}

/** In their order. @type {(root?: string) => Topic[]} */
export function topicsIn(root = ".") {
  const declarationOf = (name) => `${root}/engine/topics/${name}/topic.json`;
  return readdirSync(`${root}/engine/topics`)
    .filter((name) => existsSync(declarationOf(name)))
    .map((name) => ({ name, uses: [], ...dataIn(declarationOf(name)) }))
    .sort((a, b) => a.order - b.order);
}
