// Size, start-up, clicks and memory of the page, and the time to read a text.

import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../support/chromium.js";
import { denseProblem } from "../support/problems.js";
import { loadEngine, pathOf, urlOf } from "../support/project.js";
import { timeFrames } from "./frames.js";
import { median, report } from "./report.js";

const site = urlOf("dist/site/index.html");
const engine = await loadEngine();
const browser = await chromium.launch(launchOptions);

async function newPage() {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await timeFrames(page);
  await page.addInitScript(() => {
    window.inTutor = (selector) => document.querySelector("pivot-tutor")?.shadowRoot?.querySelector(selector);
    window.firstTableau = new Promise((resolve) => {
      const look = () => (window.inTutor("[data-current]") ? resolve(window.frameWith()) : setTimeout(look));
      look();
    });
  });
  return page;
}

async function startUp(address) {
  const page = await newPage();
  // The browser is still opening its own window, which a visitor's has long done.
  await page.waitForTimeout(1500);
  await page.goto(address);
  const { painted } = await page.evaluate(() => window.firstTableau);
  await page.close();
  return painted;
}

/** A whole run: at each tableau a wrong pivot in the right column, and then the right one. */
function clicksFor(problem) {
  const session = engine.open({ problem });
  const clicks = [];
  while (!session.progress.finished) {
    const { pivot } = session.play({ auto: true });
    if (!pivot) break;
    session.play({ undo: true });
    const wrong = session.state.tableau
      .map((_, row) => [row, pivot[1]])
      .find((cell) => session.preview({ pivot: cell }));
    session.play({ redo: true });
    clicks.push(...(wrong ? [[wrong, "wrong"]] : []), [pivot, "correct"]);
  }
  session.close();
  return clicks;
}

/** On the site itself, so saving the work is counted. */
async function clickTimes(problem) {
  const page = await newPage();
  await page.goto(`${site}#/problem`);
  await page.locator("textarea").fill(problem);
  await page.getByRole("button", { name: "Start pivoting" }).click();
  const times = [];
  for (const [cell, verdict] of clicksFor(problem)) {
    const target = page.locator(`[data-cell="${cell}"]`);
    await target.hover();
    await page.waitForTimeout(100);
    const time = await target.evaluate(async (element) => {
      // The click comes at the start of a frame, so that waiting for the display is not counted.
      const { started, painted } = await window.frameWith(() => {
        element.focus();
        element.click();
      });
      return painted - started;
    });
    if ((await page.locator("[data-verdict]").getAttribute("data-verdict")) !== verdict)
      throw new Error(`${cell} was not ${verdict}`);
    times.push({ time, verdict });
  }
  await page.close();
  return times;
}

function heapGrowth() {
  const problem = denseProblem(10, 10);
  const [pivot] = clicksFor(problem).find(([, verdict]) => verdict === "correct");
  const session = engine.open({ problem });
  const play = (rounds) => {
    for (let round = 0; round < rounds; round++) {
      for (const move of [{ pivot }, { undo: true }])
        if (session.play(move).verdict === "wrong" || !session.state) throw new Error("no pivot");
    }
    return engine.heapInUse;
  };
  const before = play(10);
  return Math.max(0, play(10_000) - before);
}

function readingTime(exercise) {
  const times = Array.from({ length: 5 }, () => {
    const started = performance.now();
    engine.read(exercise);
    return performance.now() - started;
  });
  return median(times);
}

report("dist/pivot-tutor.js, gzipped", gzipSync(readFileSync(pathOf("dist/pivot-tutor.js"))).length / 1000, "KB", 900);
report("dist/pivot-tutor.html", readFileSync(pathOf("dist/pivot-tutor.html")).length / 1000, "KB", 2500);
writeFileSync(
  pathOf("build/embedded.html"),
  '<!doctype html><script src="../dist/pivot-tutor.js"></script><pivot-tutor>max 3x + 2y; x + y &lt;= 4</pivot-tutor>',
);
for (const [where, address] of Object.entries({ site, element: urlOf("build/embedded.html") })) {
  const starts = [];
  for (let visit = 0; visit < 7; visit++) starts.push(await startUp(address));
  report(`first tableau of the ${where}, median of 7 first visits`, median(starts), "ms", 500);
}

for (const [rows, columns, target] of [
  [10, 20, 16],
  [40, 80, 100],
]) {
  const clicks = [];
  for (const seed of [1, 2, 3]) clicks.push(...(await clickTimes(denseProblem(rows, columns - rows, seed))));
  for (const verdict of ["correct", "wrong"]) {
    const times = clicks.filter((click) => click.verdict === verdict).map(({ time }) => time);
    report(
      `click to painted verdict, ${rows} × ${columns}, median of ${times.length} ${verdict}`,
      median(times),
      "ms",
      target,
    );
  }
  report(`click to painted verdict, ${rows} × ${columns}, slowest`, Math.max(...clicks.map(({ time }) => time)), "ms");
}
await browser.close();

report("growth of the wasm heap over 10,000 pivots and undos", heapGrowth(), "bytes", 1000);

for (const format of ["text", "lp", "mps"]) {
  const [small, large] = [90, 900].map((rows) => ({
    problem: engine.convert({ problem: denseProblem(rows, 100) }, format).text,
  }));
  const [short, long] = [small, large].map(readingTime);
  report(`reading ${format}, ${Math.round(large.problem.length / 1000)} KB`, long, "ms");
  report(`reading ${format}, against a tenth of the rows`, long / short, "×", 12);
}
