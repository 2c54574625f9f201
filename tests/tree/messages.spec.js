import { expect, test } from "@playwright/test";
import { messageFaults } from "../support/message-faults.js";
import { sourcesLike } from "../support/sources.js";

const catalogues = sourcesLike(/messages\.json$/);

test("every key is used, every key that is used exists, and every place is filled", () => {
  const sources = sourcesLike(/(?<!released)\.([ch]pp|ts)$/);
  const wordingPlaces = Array.from(sources["engine/tutor/wording.cpp"].matchAll(/\{"(\w+)",/g), ([, name]) => name);
  expect(messageFaults(catalogues, sources, wordingPlaces)).toEqual([]);
});

test("the check finds each kind of fault, in C++ and in TypeScript", () => {
  const words = '{\n  "a.spare": "No.",\n  "a.row": "Row {row} has {count}.",\n  "a.later": "{{x} {name}."\n}';
  const kinds = [
    ["engine/read", "x.cpp", 'say("a.row", {{"row", f(1, 2)}}); say("b.gone"); auto key = "a.later";'],
    ["site/ui", "x.ts", 'import { say } from "./messages.ts"; say("a.row", { row }); say("b.gone"); key = "a.later";'],
  ];
  for (const [folder, file, code] of kinds) {
    expect(messageFaults({ [`${folder}/messages.json`]: words }, { [`${folder}/${file}`]: code })).toEqual([
      `${folder}/${file}: {count} of a.row is not filled`,
      `${folder}/${file}: b.gone is missing`,
      `${folder}/${file}: {name} of a.later is not filled`,
      `${folder}/messages.json: a.spare is not used`,
    ]);
  }
});

test("each message is one line, and no key stands twice in the engine or in one catalogue of the site", () => {
  const keys = Object.entries(catalogues).flatMap(([path, text]) => {
    const inLines = Array.from(text.matchAll(/^ {2}"(.+?)": "/gm), ([, key]) => key);
    expect(inLines, path).toEqual(Object.keys(JSON.parse(text)));
    return path.startsWith("engine/") ? inLines : [];
  });
  expect(keys.filter((key, at) => keys.indexOf(key) !== at)).toEqual([]);
});
