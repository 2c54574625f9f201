// Installs the product outside the checkout, in each way that the docs offer. To spare two more compiles of the
// engine, the git install is given the wasm of this build, and CMake installs the native build of `./run test`.
// With FULL_INSTALL=1 the git install compiles for itself.

import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { caseOf, manifest, pathOf } from "../support/project.js";

const brewery = caseOf("lp", "brewery");
const quietly = ["--no-audit", "--no-fund"];

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures needed from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "pivot-tutor-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

// npx hands down the checkout's own .npmrc, which a user's shell would not have.
const outside = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(ignore_scripts|local_prefix)$/.test(name)),
);

function call(cwd, [program, ...args], { env, input } = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    input,
    env: { ...outside, ...env },
    encoding: "utf8",
  });
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function expectCommandLine(project, env) {
  const output = call(project, ["node_modules/.bin/pivot-tutor", "solve", "-", "--json"], { env, input: brewery.text });
  expect(JSON.parse(output)).toMatchObject({ status: "optimal", objective: brewery.objective });
}

test("the tarball installs with no compiler, and gives the command line, typed engine and element", async ({
  folder,
  page,
}) => {
  const tarball = call(pathOf(""), [
    "npm",
    "pack",
    "--ignore-scripts",
    "--silent",
    "--pack-destination",
    folder,
  ]).trim();
  writeFileSync(join(folder, "package.json"), "{}");
  mkdirSync(join(folder, "bin"));
  symlinkSync(process.execPath, join(folder, "bin/node"));
  const npm = call(folder, ["sh", "-c", "command -v npm"]).trim();
  const env = { PATH: join(folder, "bin") };
  call(folder, [process.execPath, npm, "install", "--offline", ...quietly, `./${tarball}`], { env });
  expectCommandLine(folder, env);

  cpSync(pathOf("tests/packaging/outside/solve.mts"), join(folder, "solve.mts"));
  call(folder, [
    pathOf("node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "solve.mts",
  ]);
  const solved = JSON.parse(call(folder, ["node", "solve.mjs"], { env }));
  expect(solved).toEqual({ objective: "12", rows: 2, release: manifest.version });

  const element = call(folder, ["node", "--print", 'require.resolve("pivot-tutor/element")']).trim();
  await page.setContent(`<pivot-tutor host="none">max 3x + 2y\nx + y &lt;= 4</pivot-tutor>`);
  await page.addScriptTag({ content: readFileSync(element, "utf8"), type: "module" });
  await expect(page.locator('[data-cell="1,0"]')).toHaveAttribute("data-value", "4");

  const module = readFileSync(join(folder, "node_modules/pivot-tutor/dist/engine.js"), "utf8");
  const solveInPage = async ([text, problem]) => {
    const { loadEngine } = await import(URL.createObjectURL(new Blob([text], { type: "text/javascript" })));
    return (await loadEngine()).solve({ problem }).objective;
  };
  expect(await page.evaluate(solveInPage, [module, brewery.text])).toBe(brewery.objective);
});

test("a git URL installs, builds itself and runs the command line", ({ folder }) => {
  const full = process.env.FULL_INSTALL === "1";
  test.setTimeout(full ? 3_600_000 : 300_000);
  const [repository, project] = [join(folder, "repository"), join(folder, "project")];
  mkdirSync(repository);
  mkdirSync(project);
  // The files as they are now, committed or not, less what .gitignore names.
  const git = ["git", "--git-dir", join(repository, ".git"), "--work-tree", pathOf("")];
  call(repository, ["git", "init", "--quiet"]);
  mkdirSync(join(repository, ".git/info"), { recursive: true });
  writeFileSync(join(repository, ".git/info/exclude"), "node_modules\n");
  call(pathOf(""), [...git, "add", "--all"]);
  const settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  call(pathOf(""), [...git, ...settings, "commit", "--quiet", "--message", "All files"]);

  writeFileSync(join(project, "package.json"), "{}");
  const env = { PIVOT_TUTOR_PREBUILT: full ? "" : pathOf("build/wasm/wasm"), npm_config_prefer_offline: "true" };
  call(project, ["npm", "install", ...quietly, `git+${pathToFileURL(repository)}`], { env });
  expectCommandLine(project);
});

/** Installs the library, and builds a copy of this CMake project against it, in the folder's `build`. */
function buildOutside(folder, project) {
  const prefix = join(folder, "prefix");
  call(folder, ["cmake", "--install", pathOf("build/native"), "--prefix", prefix]);
  cpSync(pathOf(project), join(folder, "source"), { recursive: true });
  call(folder, ["cmake", "-S", "source", "-B", "build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`]);
  expect(readFileSync(join(folder, "build/build.ninja"), "utf8")).not.toContain(pathOf("engine"));
  call(folder, ["cmake", "--build", "build"]);
}

test("cmake --install gives a library that an outside project finds", ({ folder }) => {
  buildOutside(folder, "tests/packaging/outside");
  const answer = JSON.parse(call(folder, ["build/solve", brewery.text]));
  expect(answer).toMatchObject({ status: "optimal", objective: brewery.objective });
});

test("the C++ example is in the docs as it is, and prints what its comments say", ({ folder }) => {
  const read = (path) => readFileSync(pathOf(path), "utf8");
  const program = read("docs/examples/cpp/pottery.cpp");
  for (const file of [program, read("docs/examples/cpp/CMakeLists.txt")])
    expect(read("docs/cpp-api.md")).toContain(file);
  buildOutside(folder, "docs/examples/cpp");
  const said = Array.from(program.matchAll(/std::cout .*; +\/\/ (.*)/g), ([, comment]) => `${comment}\n`);
  expect(said).not.toEqual([]);
  expect(call(folder, ["build/pottery"])).toBe(said.join(""));
});
