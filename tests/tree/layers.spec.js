import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "@playwright/test";
import { taskKinds } from "../../site/core/tasks.ts";
import { pathOf } from "../support/project.js";
import { objectionTo, sourcesLike, topicOf, topics } from "../support/sources.js";

const sources = sourcesLike(/\.([ch]pp|ts|css)$/);

/** Each file, with each thing that it includes or imports. */
function usesLike(pattern) {
  const uses = Object.entries(sources).flatMap(([path, text]) =>
    Array.from(text.matchAll(pattern), ([, used]) => ({ path, used })),
  );
  expect(uses).not.toEqual([]);
  return uses;
}

const ownUses = () => [
  ...usesLike(/^#include "(.+)"/gm).map(({ path, used }) => ({ path, used: `engine/${used}` })),
  ...usesLike(/(?:from |import[ (]|module )"(\..+?)"/g).map(({ path, used }) => ({
    path,
    used: posix.join(path, "..", used),
  })),
];

test("each file uses only earlier layers, and the topics that its own declares", () => {
  const faults = ownUses().flatMap(({ path, used }) => {
    const objection = objectionTo(path, used);
    return objection ? `${path} uses ${used}, which ${objection}` : [];
  });
  expect(faults).toEqual([]);
});

test("the check refuses a later layer, a topic from outside, and a topic that is not declared", () => {
  const known = [{ name: "a", uses: ["b"] }];
  const refused = [
    ["engine/write/x.cpp", "engine/read/x.hpp"],
    ["wasm/x.ts", "site/core/x.ts"],
    ["site/topics/a/x.ts", "site/app/x.ts"],
    ["site/app/x.ts", "site/topics/a/x.ts"],
    ["engine/topics/a/x.cpp", "engine/topics/c/x.hpp"],
    ["site/topics/a/x.ts", "site/topics/c/x.ts"],
    ["site/other/x.ts", "wasm/x.ts"],
  ];
  expect(refused.filter(([path, used]) => !objectionTo(path, used, known))).toEqual([]);
  expect(objectionTo("site/topics/a/x.ts", "site/topics/b/x.ts", known)).toBeNull();
});

test("each topic has both folders, and declares only uses that it has", () => {
  const names = topics.map(({ name }) => name).sort();
  for (const top of ["engine", "site"]) expect(readdirSync(pathOf(`${top}/topics`)).sort()).toEqual(names);
  const real = new Set(ownUses().map(({ path, used }) => `${topicOf(path)} uses ${topicOf(used)}`));
  const declared = topics.flatMap(({ name, uses }) => uses.map((used) => `${name} uses ${used}`));
  expect(
    declared.filter((use) => !real.has(use)),
    "declared in topic.json, but nothing includes or imports it",
  ).toEqual([]);
});

test("a topic uses only topics of an earlier order, so there is no circle", () => {
  const isEarlier = (used, order) => topics.some((topic) => topic.name === used && topic.order < order);
  expect(topics.filter(({ uses, order }) => !uses.every((used) => isEarlier(used, order)))).toEqual([]);
});

test("no code outside the topics names a task", () => {
  // "pivot" is also a move, and the task of an exercise that names none.
  const names = [...taskKinds.keys()].filter((name) => name !== "pivot").join("|");
  const naming = usesLike(new RegExp(`"(${names})"`, "g")).filter(({ path }) => !topicOf(path));
  expect(naming).toEqual([]);
});

test("the engine has no input or output, and keeps Boost in number and JSON out of the mathematics", () => {
  const misplaced = ({ path, used }) =>
    /^(emscripten|iostream|fstream|cstdio|filesystem)/.test(used) ||
    (used.startsWith("boost/") && !path.startsWith("engine/number/")) ||
    (used.startsWith("nlohmann/") && !/^engine\/(tutor\/|topics\/(?!.*\/mathematics\/)|pivot_tutor)/.test(path));
  const inEngine = usesLike(/^#include <(.+)>/gm).filter(({ path }) => path.startsWith("engine/"));
  expect(inEngine.filter(misplaced)).toEqual([]);
});

test("the site reaches the engine only through its wrapper, and core and cli draw nothing", () => {
  const misplaced = ({ path, used }) =>
    (path.startsWith("site/") && (used === "built:glue" || used.endsWith("wasm/engine.ts"))) ||
    (/^(wasm|site\/core|site\/cli)\//.test(path) && /^lit\b/.test(used));
  expect(usesLike(/from "(.+?)"/g).filter(misplaced)).toEqual([]);
});
