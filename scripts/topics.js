// The topics of this tree, from the topic.json in each of their engine folders.

import { existsSync, readdirSync, readFileSync } from "node:fs";

/** @typedef {{ name: string, order: number, uses: string[] }} Topic */

/** In their order. @type {(root?: string) => Topic[]} */
export function topicsIn(root = ".") {
  const declarationOf = (name) => `${root}/engine/topics/${name}/topic.json`;
  return readdirSync(`${root}/engine/topics`)
    .filter((name) => existsSync(declarationOf(name)))
    .map((name) => ({ name, ...JSON.parse(readFileSync(declarationOf(name), "utf8")) }))
    .sort((a, b) => a.order - b.order);
}
