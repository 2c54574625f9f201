// Saves a sample of everything that a user of a release can hold, made by that release's own build.
// node tests/released/freeze.js DIST tests/released/format-N. What it has written is never changed.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { quickLaunchOptions } from "../support/chromium.js";
import { downloaded, serve } from "../support/course.js";
import * as moodle from "../support/moodle.js";
import { boxesIn, plays, take, workIn } from "../support/plays.js";
import { pathOf } from "../support/project.js";
import { runestone } from "../support/runestone.js";
import { commands, handOut, recipes, refusedRuns, site } from "./samples.js";

const [dist, folder] = process.argv.slice(2).map((each) => resolve(each));
const scratch = mkdtempSync(join(tmpdir(), "freeze-"));
const cli = (...args) =>
  spawnSync(process.execPath, [join(dist, "cli.js"), ...args], { cwd: pathOf("docs/examples"), encoding: "utf8" })
    .stdout;
const engine = await (await import(join(dist, "engine.js"))).loadEngine();
const browser = await chromium.launch(quickLaunchOptions);

async function save(name, sample) {
  if (existsSync(join(folder, `${name}.json`))) return;
  const lines = Object.entries(await sample()).map(
    ([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`,
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.json`), `{\n${lines.join(",\n")}\n}\n`);
}

async function visit(use) {
  const context = await browser.newContext();
  const files = { [site]: readFileSync(join(dist, "pivot-tutor.html")) };
  await serve(context, { files, policies: {} }, []);
  const result = await use(await context.newPage(), files, context);
  await context.close();
  return result;
}

const storageOf = (page) => page.evaluate(() => ({ ...localStorage }));
const buttonIn = (scope, name) => scope.getByRole("button", { name, exact: true });

/** A hint, the first half of the steps, and a wrong answer or pivot where there can be one. */
async function begin(scope, steps) {
  await workIn(scope);
  if (await buttonIn(scope, "Hint").count()) await take(scope, "Hint");
  const half = steps.length > 1 ? Math.ceil(steps.length / 2) : 0;
  const made = steps.findIndex(
    (step, at) => at >= half && (Array.isArray(step) || step.cell || at === steps.length - 1),
  );
  for (const step of steps.slice(0, made)) await take(scope, step);
  const next = steps[made];
  if (Array.isArray(next))
    await take(
      scope,
      next.map((text) => text.replace(/\d(?=\D*$)/, "7")),
    );
  return steps.slice(made);
}

async function handIn(page, scope) {
  if (!(await scope.getByText("Hand in your work").count())) return null;
  if (!(await buttonIn(scope, "Download my submission").count())) await scope.getByText("Hand in your work").click();
  const name = scope.getByLabel("Your name or id");
  if (await name.count()) await name.fill("s1729");
  return String((await downloaded(page, buttonIn(scope, "Download my submission"))).bytes);
}

/** One exercise file, worked half way in each kind of hand-out, and to the end in the page. */
async function handOuts(written, steps, enter = async () => {}) {
  const path = (name) => join(scratch, name);
  writeFileSync(path("given.json"), JSON.stringify(written));
  for (const kind of ["yaml", "html", "scorm"]) cli("export", path("given.json"), `--${kind}`, path(`out.${kind}`));
  const graded = (text) => {
    if (!text) return null;
    writeFileSync(path("work.json"), text);
    const [{ score, finished, mistakes }] = JSON.parse(
      cli("grade", path("out.yaml"), path("work.json"), "--json"),
    ).results;
    return { text, score, finished, mistakes };
  };
  const half = async (scope) => {
    await enter(scope);
    return { rest: await begin(scope, steps), work: await workIn(scope) };
  };
  return visit(async (page, files, context) => {
    files[handOut] = readFileSync(path("out.html"));
    await page.goto(handOut);
    const inPage = await half(page);
    const submissions = [graded(await handIn(page, page))];
    inPage.storage = await storageOf(page);
    for (const step of inPage.rest) await take(page, step);
    submissions.push(graded(await handIn(page, page)));
    await page.evaluate(() => localStorage.clear());

    moodle.install(files, readFileSync(path("out.scorm")));
    const scorm = await half(await moodle.launch(page));
    await moodle.exit(page);
    [scorm.attempt] = await moodle.attempts(page);

    const book = await runestone(context, files);
    const splice = await half(await book.open(page, handOut));
    await page.waitForTimeout(200);
    splice.states = book.server.states;
    const file = readFileSync(path("out.yaml"), "utf8");
    return { file, page: inPage, scorm, splice, submissions: submissions.filter(Boolean) };
  });
}

const { encodeLink } = await import(join(dist, "../build/exercise-file.js"));

/** One browser in which every part of the site has been used. */
async function onSite(page) {
  const runs = [];
  const links = [];
  const go = async (address) => {
    await page.goto(`${site}#/progress`);
    await page.goto(site + address);
  };
  const note = async (isTyped = true) => {
    await workIn(page);
    if (isTyped && (await boxesIn(page).count())) await boxesIn(page).last().fill("12/5");
    await page.waitForTimeout(50);
    runs.push({ address: new URL(page.url()).hash, work: await workIn(page) });
  };
  const helped = async (...steps) => {
    await workIn(page);
    for (const step of steps) await take(page, step);
    await note();
  };
  for (const [exercise, ...steps] of Object.values(plays)) {
    await go(`#/open/${encodeLink(exercise)}`);
    await begin(page, steps);
    await buttonIn(page, "Copy link").click();
    links.push({
      address: new URL(await page.getByLabel("Link to this work").inputValue()).hash,
      work: await workIn(page),
    });
    await note();
    await go(`#/assignment/${encodeLink(exercise)}`);
    await begin(page, steps);
    await note(false);
  }
  for (const id of ["brewery", "convert-signs", "draw-bakery", "dual-prices", "brewery-prices", "vogel-penalties"]) {
    await go(`#/practise/${id}`);
    await helped("Next step", "Next step", "Undo", "Hint");
  }
  await go("#/learn/simplex/1");
  await helped("Solve the rest");
  for (const drill of ["simplex/easy/7", "simplex/easy/648461/ratio-rows"]) {
    await go(`#/drill/${drill}`);
    await helped({ cell: [0, 1] }, "Next step");
  }
  await go("#/problem");
  await page.locator("textarea").fill("max 5a + 4b\n6a + 4b <= 24\na + 2b <= 6");
  for (const task of ["pivot", "paper", "dual", "standard-form"]) {
    await go("#/problem");
    await page.locator(`input[value=${task}]`).check();
    await page.getByRole("button", { name: /^Start( pivoting)?$/ }).click();
    await helped("Hint", ...(task === "pivot" ? [{ cell: [2, 1] }, { cell: [1, 1] }] : []));
  }
  await go("#/transport");
  await page.locator(".table-grid input").nth(5).fill("7");
  await buttonIn(page, "Start").click();
  await helped("Next step", "Next step", "Next step", "Next step", "Next step");
  await go("#/teach");
  await page.getByLabel("Title", { exact: true }).fill("Week 3");
  await buttonIn(page, "Settings").click();
  await page.getByLabel("Colours").selectOption("dark");
  await go("#/progress");
  const progress = String((await downloaded(page, buttonIn(page, "Export my progress"))).bytes);
  return { storage: await storageOf(page), progress, runs, links };
}

function played([exercise, moves]) {
  const session = engine.open(exercise);
  const places = moves.map((move) => {
    const { verdict } = session.play(move);
    const { steps, stepKind, finished } = session.progress;
    return { verdict, steps, stepKind, finished };
  });
  return { exercise, submission: session.submission, places, mistakes: session.progress.mistakes };
}

async function giveName(scope) {
  await scope.locator(".part").waitFor();
  if (!(await buttonIn(scope, "Begin").count())) return;
  await scope.getByLabel("Your name or id").fill("s1729");
  await take(scope, "Begin");
}

const each = (keys, sample) => Object.fromEntries(keys.map((key) => [key, sample(key)]));
const seeded = recipes.flatMap((recipe) => [1, 7, 648461].map((seed) => JSON.stringify({ ...recipe, seed })));

await save("commands", () => each(commands, (line) => JSON.parse(cli(...line.split(" "), "--json"))));
await save("seeds", () => each(seeded, (recipe) => engine.ask("generate", JSON.parse(recipe)).text));
await save("refused", () => each(Object.keys(refusedRuns), (name) => played(refusedRuns[name])));
await save("hand-outs", async () => {
  const samples = {};
  for (const [name, [exercise, ...steps]] of Object.entries(plays)) samples[name] = await handOuts(exercise, steps);
  const personal = { generate: { rows: 2, columns: 2, pivots: 2, seed: "student" } };
  const drawn = { task: "dual", generate: { rows: 2, columns: 2 } };
  const steps = [{ cell: [0, 1] }, "Next step", "Solve the rest"];
  return { ...samples, assignment: await handOuts({ title: "Week 3", exercises: [personal, drawn] }, steps, giveName) };
});
await save("site", () => visit(onSite));
await browser.close();
