// Runs every example in the README and the docs, by the language of its code block. Commands run in a copy of
// docs/examples. A block marked `text` is an illustration, and is the only kind that is not checked.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "@playwright/test";
import { marked } from "marked";
import { test } from "../support/page.js";
import { pathOf, program, run, urlOf } from "../support/project.js";

const read = (path) => readFileSync(pathOf(path), "utf8");
const pages = [
  "README.md",
  ...readdirSync(pathOf("docs")).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];

function tokensIn(page, type) {
  const found = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => void (token.type === type && found.push({ ...token, page })));
  return found;
}

const everywhere = (type) => pages.flatMap((page) => tokensIn(page, type));
const blocks = everywhere("code").map(({ page, text, lang }) => ({
  text,
  lang: lang || (text.startsWith("$ ") ? "console" : "problem"),
  place: `${page}: ${text.slice(0, 200)}`,
}));

const checked = new Set(["text"]);
function blocksIn(...languages) {
  for (const language of languages) checked.add(language);
  return blocks.filter(({ lang }) => languages.includes(lang));
}

/** A folder as a reader would have it: the examples, and the package installed. */
function readersFolder() {
  const folder = test.info().outputPath("reader");
  cpSync(pathOf("docs/examples"), folder, { recursive: true });
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(pathOf(""), join(folder, "node_modules/pivot-tutor"));
  symlinkSync(program, join(folder, "node_modules/.bin/pivot-tutor"));
  symlinkSync(pathOf("dist"), join(folder, "dist"));
  return folder;
}

/** Where the docs have "…", anything may stand. */
function patternOf(shown) {
  const parts = shown.trim().split(/\s*…\s*/);
  return new RegExp(`^\\s*${parts.map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("[^]*")}\\s*$`);
}

const shell = blocksIn("sh", "console");
test("commands succeed, and print what is shown", () => {
  const cwd = readersFolder();
  const env = { ...process.env, PATH: `${join(cwd, "node_modules/.bin")}${delimiter}${process.env.PATH}` };
  const piped = everywhere("codespan").filter(({ text }) => /\| (dist\/cli\.js|pivot-tutor) /.test(text));
  const calls = [...shell, ...piped].flatMap(({ text, lang }) => {
    const joined = text.replace(/\\\n\s*/g, "");
    if (lang !== "console") return joined.split("\n").map((command) => ({ command }));
    const exchanges = joined.split(/^\$ /m).slice(1);
    return exchanges.map((each) => ({ command: each.split("\n")[0], shown: each.replace(/^.*/, "") }));
  });
  expect(calls.length).toBeGreaterThan(10);
  for (const { command, shown } of calls) {
    const [first = "", second = ""] = command.replace(/#.*/, "").trim().split(/\s+/);
    if (first === "./run") {
      expect.soft(read("run"), command).toMatch(new RegExp(`^  ${second || "serve"}\\b.*\\)`, "m"));
    } else if (/^(node )?tests\//.test(command)) {
      expect.soft(existsSync(pathOf(first === "node" ? second : first)), command).toBe(true);
    } else if (!["", "npm", "cmake", "git", "cd"].includes(first)) {
      // tests/packaging runs those.
      const { status, stdout, stderr } = spawnSync("bash", ["-o", "pipefail", "-c", command], {
        cwd,
        env,
        encoding: "utf8",
      });
      expect.soft(status, `${command}\n${stderr}`).toBe(0);
      if (shown !== undefined) expect.soft(stdout, command).toMatch(patternOf(shown));
    }
  }
});

const data = blocksIn("yaml", "json", "problem", "csv");
test("problems are solved, exercises are played to the end, and submissions are graded", async () => {
  const { Grader, loadEngine, readAssignment, realise } = await import(urlOf("dist/engine.js"));
  const engine = await loadEngine();
  const check = ({ text, lang }) => {
    if (lang === "problem") return engine.solve({ problem: text });
    if (lang === "csv") return engine.ask("transport", { problem: text });
    if (lang === "json" && JSON.parse(text).moves) {
      const grader = new Grader(engine, readAssignment(engine, read("docs/examples/exercise.yaml")));
      return expect(grader.add({ file: "", bytes: Buffer.from(text) })).toMatchObject({ finished: true });
    }
    // An example that shows only a few fields is about the pottery.
    const isWhole = /\b(problem|generate)"?:/.test(text);
    const file = isWhole ? text : `${text}\nproblem: ${JSON.stringify(read("docs/examples/pottery.txt"))}`;
    for (const written of readAssignment(engine, file, "example.yaml").exercises) {
      const session = engine.open({ ...realise(engine, written, { student: "a" }).exercise, solutions: true });
      while (!session.progress.finished && session.moves.length < 500) session.play({ auto: true });
      expect(session.progress).toMatchObject({ finished: true, mistakes: 0 });
    }
  };
  expect(data.length).toBeGreaterThan(5);
  for (const block of data) expect.soft(() => check(block), block.place).not.toThrow();
});

const scripts = blocksIn("js");
const isModule = ({ text }) => text.includes('from "pivot-tutor"');
test("programs print what their comments say", () => {
  const cwd = readersFolder();
  expect(scripts.filter(isModule)).not.toEqual([]);
  for (const { text, place } of scripts.filter(isModule)) {
    writeFileSync(join(cwd, "example.mjs"), text);
    const said = Array.from(text.matchAll(/console\.log\(.*\); \/\/ (.*)/g), ([, comment]) => `${comment}\n`);
    expect.soft(execFileSync(process.execPath, ["example.mjs"], { cwd, encoding: "utf8" }), place).toBe(said.join(""));
  }
});

const markup = blocksIn("html");
test("pages show their exercises, and scripts run on the element", async ({ embed, page }) => {
  // The test's page has the element's script already, and fetches nothing.
  const bodies = markup.map(({ text }) => text.replace(/<(script|iframe)[^>]* src=[^>]*>\s*<\/\1>/g, ""));
  await embed(bodies.join("\n"));
  const elements = await page.locator("pivot-tutor").all();
  expect(elements).not.toEqual([]);
  for (const element of elements) await expect(element.locator(".task, .name").first()).toBeVisible();
  await expect(page.locator("[data-error]")).toHaveCount(0);
  const names = 'const element = document.querySelector("pivot-tutor"); const { submission } = element;';
  for (const { text } of scripts.filter((each) => !isModule(each)))
    await page.evaluate(`(async () => {${names} {${text}\n}})()`);
});

const excerpts = blocksIn("cpp", "ts", "cmake");
const styles = blocksIn("css");
test("quoted code is in the source, links lead somewhere, and every option is described", () => {
  const files = ["engine", "site", "wasm", "tests", "docs/examples"].flatMap((folder) =>
    readdirSync(pathOf(folder), { recursive: true }).map((file) => `${folder}/${file}`),
  );
  const source = files.flatMap((file) => (/\.([ch]pp|ts|css)$|CMakeLists/.test(file) ? read(file) : [])).join("\n");
  const quoted = [
    ...excerpts.flatMap(({ text }) => text.split(/\n|…/).map((line) => line.trim())),
    ...styles.flatMap(({ text }) => text.match(/--[\w-]+/g) ?? []),
  ];
  expect.soft(quoted.filter((line) => !source.includes(line))).toEqual([]);
  expect.soft(blocks.filter(({ lang }) => !checked.has(lang))).toEqual([]);

  const anchorOf = ({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-");
  for (const { page, href } of [...everywhere("link"), ...everywhere("image")]) {
    if (/^\w+:/.test(href)) continue;
    const [file, anchor] = href.split("#");
    const target = file ? join(dirname(page), file) : page;
    const found = existsSync(pathOf(target)) && (!anchor || tokensIn(target, "heading").map(anchorOf).includes(anchor));
    expect.soft(found, `${page} links to ${href}`).toBe(true);
  }

  const manual = pages.map(read).join("\n");
  for (const [, name] of run(["--help"]).stdout.matchAll(/^ {2}pivot-tutor ([\w-]+)/gm)) {
    const advice = `Add a row to the table of commands in docs/command-line.md: | \`${name} ARGUMENTS\` | what it does |`;
    expect.soft(read("docs/command-line.md").includes(`| \`${name} `), advice).toBe(true);
  }
  const commands = files.filter((file) => /^site\/(cli\/.*|topics\/.*\/commands)\.ts$/.test(file)).map(read);
  const options = Array.from(
    commands.join("").matchAll(/([\w-]+)"?: \{\s+(?:value|purpose):/g),
    ([, name]) => `--${name}`,
  );
  expect(options.length).toBeGreaterThan(30);
  const undescribed = options.filter((option) => !new RegExp(`${option}(?![\\w-])`).test(manual));
  const advice =
    "Describe each of these options, by its full name, in docs/command-line.md or its topic's page in docs.";
  expect.soft(undescribed, advice).toEqual([]);
});
