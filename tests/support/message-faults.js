/** Compares catalogues with the code that says their messages. Code writes each key whole, as a literal. */

import { posix } from "node:path";
import { objectionTo } from "./sources.js";

const keyLiteral = /"([a-z][a-z\d-]*(?:\.[a-z\d-]+)+)"/g;
const isCpp = (path) => /\.[ch]pp$/.test(path);
const homeOf = (path) => /^\w+\/(topics\/)?[^/]*\/|^\w+/.exec(path)[0];
const placesIn = (words) => Array.from(words.replaceAll("{{", "").matchAll(/\{(\w+)\}/g), ([, name]) => name);

/** The names that this code gives a filling: {"name", …} in C++, and { name } or { name: … } in TypeScript. */
const filledIn = (code, path) =>
  Array.from(code.matchAll(isCpp(path) ? /\{"(\w+)",/g : /(?<=[{,]\s*)(\w+)(?=\s*[:,}])/g), ([, name]) => name);

/** The arguments of the call whose bracket opens at `start`. */
function argumentsAt(code, start) {
  const found = [""];
  let depth = 0;
  for (const [token] of code.slice(start).matchAll(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\]|\\.)'|[\s\S]/g)) {
    if (/^[)\]}]$/.test(token) && --depth === 0) break;
    if (token === "," && depth === 1) found.push("");
    else if (depth > 0) found[found.length - 1] += token;
    if (/^[([{]$/.test(token)) depth++;
  }
  return found.map((each) => each.trim()).filter(Boolean);
}

/** Each key of a file, with what is filled for it. Where the call does not show that, `filled` is null. */
function mentionsIn(path, code, wordingPlaces) {
  const mentions = [];
  let rest = code;
  for (const call of code.matchAll(/(\.|->)?\bsay(?:InPieces)?\(/g)) {
    const [keys = "", ...places] = argumentsAt(code, call.index + call[0].length - 1);
    const isShown = places.every((each) => each.startsWith("{") && !each.includes("..."));
    const filled = isShown ? [...filledIn(places.join(), path), ...(call[1] ? wordingPlaces : [])] : null;
    if (/^"[^"]*"$/.test(keys) && keys.search(keyLiteral) < 0)
      mentions.push({ key: `${keys}, which should look like "area.name",`, isSaid: true });
    if (/"\s*\+|\+\s*"|`/.test(keys)) mentions.push({ key: `${keys}, which is not written whole,`, isSaid: true });
    for (const [literal, key] of keys.matchAll(keyLiteral)) {
      mentions.push({ key, filled, isSaid: true });
      rest = rest.replace(literal, "");
    }
  }
  return [...mentions, ...Array.from(rest.matchAll(keyLiteral), ([, key]) => ({ key, filled: null }))];
}

/** C++ sees each catalogue that its layer may use. TypeScript sees those whose messages.ts it imports. */
function sees(path, code, catalogue) {
  if (isCpp(path)) return catalogue.startsWith("engine/") && !objectionTo(path, catalogue);
  const imports = Array.from(code.matchAll(/from "(\..*messages)\.ts"/g), ([, used]) => posix.join(path, "..", used));
  return imports.includes(catalogue.replace(/\.json$/, ""));
}

/** `catalogues` and `sources` hold texts by their paths. `wordingPlaces` are filled by every `wording.say`. */
export function messageFaults(catalogues, sources, wordingPlaces = []) {
  const messages = Object.entries(catalogues).flatMap(([catalogue, text]) =>
    Array.from(text.matchAll(/^ {2}"(.+?)": (".*"),?$/gm), ([, key, words]) => ({ catalogue, key, words })),
  );
  const faults = [];
  const unused = new Set(messages);
  for (const [path, code] of Object.entries(sources)) {
    const seen = Object.keys(catalogues).filter((catalogue) => sees(path, code, catalogue));
    const known = new Map(messages.filter((each) => seen.includes(each.catalogue)).map((each) => [each.key, each]));
    const areas = new Set(Array.from(known.keys(), (key) => key.split(".")[0]));
    // A key that is kept in a table or handed to a function is filled somewhere in the same topic or layer.
    const neighbours = Object.keys(sources).filter((other) => homeOf(other) === homeOf(path));
    const filledNearby = () => [...neighbours.flatMap((other) => filledIn(sources[other], other)), ...wordingPlaces];
    for (const { key, filled, isSaid } of mentionsIn(path, code, wordingPlaces)) {
      const message = known.get(key);
      unused.delete(message);
      if (
        !message &&
        (isSaid || (areas.has(key.split(".")[0]) && !/\.(hpp|js|json|css|html|yaml|csv|zip|md|xml)$/.test(key)))
      )
        faults.push(`${path}: ${key} is missing`);
      for (const place of message ? placesIn(message.words) : []) {
        if (!(filled ?? filledNearby()).includes(place)) faults.push(`${path}: {${place}} of ${key} is not filled`);
      }
    }
  }
  return [...faults, ...Array.from(unused, ({ catalogue, key }) => `${catalogue}: ${key} is not used`)];
}
