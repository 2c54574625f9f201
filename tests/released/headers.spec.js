// A C++ program that was written against format 1 still builds. headers.json comes from freeze-headers.js.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { pathOf } from "../support/project.js";

const frozen = (name) => JSON.parse(readFileSync(pathOf(`tests/released/format-1/${name}.json`), "utf8"));
const released = frozen("headers");

/** phrases.json holds the places of each released message. */
const sayings = Object.entries(frozen("phrases")).map(
  ([key, places]) => `say("${key}", {${places.map((place) => `{"${place}", "x"}`).join(", ")}});`,
);
const ruling = `
  transport::Network network;
  network.rows = network.columns = 2;
  const auto feedback = transport::isWrong("shift-too-large").at(1).at(2).with(Rational(-1)).with(Rational(-4)).worded(network);
  std::cout << feedback.code << ": " << feedback.message.plain();`;

function install() {
  const prefix = test.info().outputPath("prefix");
  execFileSync("cmake", ["--install", pathOf("build/native"), "--prefix", prefix]);
  return prefix;
}

/** The header, and all that it includes in the end. */
function reachedFrom(header, includesOf) {
  const reached = new Set([header]);
  for (const each of reached) for (const used of includesOf(each)) reached.add(used);
  return [...reached];
}

test("each of the 154 released headers still brings all of the names that it brought", () => {
  const prefix = install();
  const texts = {};
  const textOf = (header) => (texts[header] ??= readFileSync(`${prefix}/include/pivot-tutor/${header}`, "utf8"));
  const includesNow = (header) =>
    Array.from(textOf(header).matchAll(/^#include ["<](?!nlohmann)(.+\.hpp)/gm), ([, used]) => used);
  const lost = Object.keys(released).flatMap((header) => {
    const code = reachedFrom(header, includesNow)
      .map(textOf)
      .join("")
      .replace(/\/\/.*/g, "");
    const words = new Set(code.match(/\w+/g));
    const names = reachedFrom(header, (each) => released[each].includes).flatMap((each) => released[each].names);
    const missing = names.filter((name) => !words.has(name));
    return missing.length > 0 ? `${header}: ${missing.join(" ")}` : [];
  });
  expect(Object.keys(released)).toHaveLength(154);
  expect(lost).toEqual([]);
});

test("a program that uses every released name and message compiles, links and runs", () => {
  const prefix = install();
  const program = [
    ...Object.keys(released).map((header) => `#include <${header}>`),
    "#include <nlohmann/json.hpp>",
    "#define PASS(value) std::forward<decltype(value)>(value)",
    "template <class Type> using As = Type;",
    ...Object.values(released).flatMap(({ uses }) => uses),
    "#include <iostream>",
    "int main() { using namespace pivot_tutor;",
    ...sayings,
    ruling,
    "}",
  ];
  writeFileSync(`${prefix}/program.cpp`, program.join("\n"));
  const inPrefix = { cwd: prefix, stdio: ["ignore", "inherit", "inherit"] };
  execFileSync(
    "c++",
    ["-std=c++20", "-Iinclude/pivot-tutor", `-I${pathOf("build/native/include/json")}`, "-c", "program.cpp"],
    inPrefix,
  );
  execFileSync(
    "c++",
    ["-fsanitize=address,undefined", "program.o", pathOf("build/native/engine/libpivot_tutor.a")],
    inPrefix,
  );
  expect(execFileSync(`${prefix}/a.out`, { encoding: "utf8" })).toBe(
    "shift-too-large: A shift of -1 would leave -4 in (1,\u00a02).",
  );
});
