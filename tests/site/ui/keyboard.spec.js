import { expect } from "@playwright/test";
import { test } from "../../support/page.js";
import { scoredPlays } from "../../support/plays.js";

// The transportation algorithm is played by keyboard in its own file, and an explorer has no score.
const { transport, ...played } = scoredPlays;

/** Presses Tab, round and round the page, until the focus is on what matches the selector and has that name. */
async function tabTo(page, selector, name) {
  const isThere = ([wanted, text]) => {
    const focused = document.querySelector("pivot-tutor").shadowRoot.activeElement;
    return focused?.matches(wanted) && (!text || (focused.labels?.[0] ?? focused).textContent.trim() === text);
  };
  for (let tabs = 0; !(await page.evaluate(isThere, [selector, name])); tabs++) {
    if (tabs === 40) throw new Error(`Tab does not reach ${name ?? selector}`);
    await page.keyboard.press("Tab");
  }
}

async function take(page, step) {
  if (typeof step === "string") {
    await tabTo(page, "button, input", step);
    await page.keyboard.press("Space");
  } else if (step.cell) {
    await tabTo(page, "[data-cell]");
    await page.keyboard.press("Control+Home");
    const corner = (await page.locator("[data-cell]:focus").getAttribute("data-cell")).split(",");
    const keys = ["ArrowDown", "ArrowRight"].flatMap((key, axis) => Array(step.cell[axis] - corner[axis]).fill(key));
    for (const key of [...keys, "Enter"]) await page.keyboard.press(key);
  } else if (step.into) {
    await tabTo(page, step.into);
    await page.keyboard.insertText(step.text);
  } else {
    await tabTo(page, 'textarea, [data-box="0,0"], [data-cell="1,1"] input');
    for (const text of step) {
      await page.keyboard.insertText(text);
      await page.keyboard.press("Tab");
    }
    await take(page, "Check");
  }
}

test("each kind of task is finished by keyboard alone, with no mistake and no help", async ({ page, embed }) => {
  await embed("<pivot-tutor></pivot-tutor>");
  await page.evaluate(() => addEventListener("pivot-tutor:score", ({ detail }) => Object.assign(window, { detail })));
  for (const [exercise, ...steps] of Object.values(played)) {
    await test.step(exercise.task ?? exercise.method ?? exercise.problem, async () => {
      await page.evaluate((given) => {
        window.detail = null;
        return document.querySelector("pivot-tutor").load(given);
      }, exercise);
      for (const step of steps) await take(page, step);
      expect(await page.evaluate(() => window.detail)).toMatchObject({ finished: true, score: 1 });
    });
  }
});
