/** All that a user of format 1 can hold opens whole. The samples were made by that release, with freeze.js. */

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { exported, test } from "../support/course.js";
import * as moodle from "../support/moodle.js";
import { take, workIn } from "../support/plays.js";
import { loadEngine, pathOf, program, run } from "../support/project.js";
import { runestone } from "../support/runestone.js";
import { handOut, site } from "./samples.js";

const frozen = (name) => JSON.parse(readFileSync(pathOf(`tests/released/format-1/${name}.json`), "utf8"));

/** Format 1 did not save that a table was called optimal, and kept its total only in the site's storage. */
async function expectWork(scope, work, hasTotal = false) {
  const concludes = work.step[0] === "conclude";
  if (concludes) await take(scope, "Optimal");
  await expect.poll(() => workIn(scope)).toEqual(concludes && !hasTotal ? { ...work, typed: [""] } : work);
}

/** What the sample had pressed or typed that format 1 did not save. */
const unsaved = { unbounded: ["Unbounded"], hungarian: [{ into: "input", text: "3" }, "The only optimal plan"] };

async function withStorage(page, address, storage) {
  await page.goto(new URL("/blank.html", address).href);
  await page.evaluate((entries) => Object.assign(localStorage, entries), storage);
}

test.beforeEach(({ web }) => {
  web.files[site] = readFileSync(pathOf("dist/pivot-tutor.html"));
  for (const address of [site, handOut]) web.files[new URL("/blank.html", address)] = "<!doctype html>";
});

test("each command still gives every field that it gave", () => {
  for (const [line, json] of Object.entries(frozen("commands"))) {
    const options = { cwd: pathOf("docs/examples"), encoding: "utf8" };
    const { stdout } = spawnSync(process.execPath, [program, ...line.split(" "), "--json"], options);
    expect(JSON.parse(stdout), line).toMatchObject(json);
  }
});

test("each seed still gives its problem", async () => {
  const engine = await loadEngine();
  for (const [recipe, text] of Object.entries(frozen("seeds")))
    expect(engine.ask("generate", JSON.parse(recipe)).text, recipe).toBe(text);
});

for (const [name, { exercise, submission, places, mistakes }] of Object.entries(frozen("refused"))) {
  test(`${name}: the refused move stays where it was, is no mistake, and is right in a new run`, async () => {
    const engine = await loadEngine();
    const { moves } = submission;
    for (const [at, { verdict, ...place }] of places.entries())
      expect(engine.open(exercise, moves.slice(0, at + 1)).progress).toMatchObject({ ...place, mistakes: 0 });
    expect(mistakes).toBe(1);

    // An old run goes on under the new rules, and then replays the same with or without its mark.
    const refused = places.findIndex(({ verdict }) => verdict === "wrong");
    for (const earlier of [moves.slice(0, refused), moves.slice(0, refused + 1)]) {
      const session = engine.open(exercise, earlier);
      expect(session.play(moves[refused]).verdict).not.toBe("wrong");
      expect(session.progress.steps).toBe(places[refused].steps + 1);
      for (const rules of [undefined, session.submission.rules])
        expect(engine.open(exercise, session.moves, rules).progress).toEqual(session.progress);
    }
  });
}

for (const [name, sample] of Object.entries(frozen("hand-outs"))) {
  test(`${name}: the file, its submissions, and its state in a page, in SCORM and in SPLICE`, async ({
    page,
    context,
    web,
  }) => {
    web.files[handOut] = exported("html", sample.file);
    const paths = sample.submissions.map(({ text }, at) => {
      writeFileSync(test.info().outputPath(`${at}.json`), text);
      return test.info().outputPath(`${at}.json`);
    });
    if (paths.length > 0) {
      const { results } = run(["grade", test.info().outputPath("exercise.yaml"), ...paths, "--json"]).json;
      // Trying points in the explorer is idling, which used to earn.
      const kept = ({ text, score, ...rest }) => (name === "duality" ? rest : { ...rest, score });
      expect(results).toMatchObject(sample.submissions.map(kept));
    }

    // Format 1 did not save typing in a hand-out, and the report's sample has nothing else.
    if (name === "report") return;
    await withStorage(page, handOut, sample.page.storage);
    await page.goto(handOut);
    await expectWork(page, sample.page.work);
    for (const step of [...(unsaved[name] ?? []), ...sample.page.rest]) await take(page, step);
    if (name !== "duality")
      await expect(page.locator("[data-score]")).toHaveAttribute("data-score", String(sample.submissions[1].score));

    moodle.install(web.files, exported("scorm", sample.file));
    const { state, status, grade } = sample.scorm.attempt;
    const core = { lesson_status: status, "score.raw": String(grade) };
    await expectWork(await moodle.launch(page, { core, suspend_data: state }), sample.scorm.work);
    if (name !== "duality") expect(await moodle.attempts(page)).toMatchObject([{ status, grade }]);

    const book = await runestone(context, web.files);
    book.server.states = sample.splice.states;
    await expectWork(await book.open(page, handOut, 'sandbox="allow-scripts"'), sample.splice.work);
  });
}

const { storage, progress, runs, links } = frozen("site");

async function expectRuns(page, wanted) {
  for (const { address, work } of wanted) {
    await page.goto(`${site}#/learn/glossary`);
    await page.goto(site + address);
    await test.step(address.slice(0, 40), () => expectWork(page, work, work.typed[0] === "12/5"));
  }
  await expect(page.locator(".notice")).toHaveCount(0);
}

async function expectTheRest(page) {
  await page.goto(`${site}#/learn/simplex`);
  await expect(page.locator(".cards li").first()).toContainText("✓ finished");
  await page.goto(`${site}#/teach`);
  await expect(page.getByLabel("Title", { exact: true })).toHaveValue("Week 3");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  const kept = await page.evaluate(() => JSON.parse(localStorage.getItem("pivot-tutor:skills")));
  expect(kept).toEqual(JSON.parse(storage["pivot-tutor:skills"]));
}

// The first release did not save the report's open tab, so its boxes were not there after a reload either.
const reopened = runs.filter(({ work }) => work.moves[0].length > 0);

test("the site's storage opens whole, and still does after it has been saved again", async ({ page }) => {
  await withStorage(page, site, storage);
  await expectRuns(page, reopened);
  await page.reload();
  await expectRuns(page, reopened);
  await expectTheRest(page);
});

test("a progress export opens whole", async ({ page }) => {
  await page.goto(`${site}#/progress`);
  await page.locator("input[type=file]").setInputFiles({ name: "p.json", mimeType: "", buffer: Buffer.from(progress) });
  await expect(page.getByText("was imported")).toBeVisible();
  await expectRuns(page, reopened.filter(({ address }) => !address.startsWith("#/assignment/")));
  await expectTheRest(page);
});

test("each link opens at its place", ({ page }) => expectRuns(page, links.filter(({ work }) => work.moves[0].length > 0)));
