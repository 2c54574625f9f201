// From a move of the sensitivity slider to the painted tableau, plot and picture.

import { chromium } from "@playwright/test";
import { launchOptions } from "../support/chromium.js";
import { denseProblem } from "../support/problems.js";
import { urlOf } from "../support/project.js";
import { timeFrames } from "./frames.js";
import { median, report } from "./report.js";

const browser = await chromium.launch(launchOptions);

/** Across the whole slider, for the first right-hand side and for the last cost. */
async function slideTimes(problem) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await timeFrames(page);
  await page.goto(`${urlOf("dist/site/index.html")}#/practise/pottery-report`);
  await page.getByRole("button", { name: "Sliders" }).waitFor();
  await page
    .locator("pivot-tutor")
    .evaluate((element, text) => element.load({ task: "report", problem: text }), problem);
  await page.getByRole("button", { name: "Sliders" }).click();
  const choice = page.getByLabel("Slide the");
  const times = [];
  for (const index of [0, (await choice.locator("option").count()) - 1]) {
    await choice.selectOption({ index });
    const sweep = await page.locator("[data-slider]").evaluate(async (slider) => {
      const taken = [];
      const shown = new Set();
      for (let stop = 0; stop <= Number(slider.max); stop++) {
        const { started, painted } = await window.frameWith(() => {
          slider.value = stop;
          slider.dispatchEvent(new Event("input"));
        });
        taken.push(painted - started);
        shown.add(slider.getAttribute("aria-valuetext"));
      }
      if (shown.size !== taken.length) throw new Error("the page did not follow the slider");
      return taken;
    });
    times.push(...sweep);
  }
  await page.close();
  return times;
}

for (const [rows, variables, label] of [
  [10, 10, "10 × 20"],
  [10, 20, "10 × 30"],
  [10, 2, "10 × 12, picture"],
]) {
  const times = [];
  for (const seed of [1, 2, 3]) times.push(...(await slideTimes(denseProblem(rows, variables, seed))));
  times.sort((a, b) => a - b);
  report(`slider to painted, ${label}, median of ${times.length}`, median(times), "ms", 16);
  report(`slider to painted, ${label}, 95th percentile`, times[Math.floor(times.length * 0.95)], "ms");
}
await browser.close();
