import { expect } from "@playwright/test";
import { exercises } from "../../site/page/exercises.ts";
import { test } from "../support/page.js";

const problem = "max 3x\n2x <= 4";
const joinery = exercises.find(({ id }) => id === "model-joinery");

// The transportation algorithm is played by keyboard in its own file.
// A step is the name of a control, the texts of an answer's boxes, or the arrows from a grid's corner to a cell.
const cell = (...arrows) => ({ arrows });
const pivot = cell("Down", "Right");
const plays = [
  [{ problem, arithmetic: "tableau" }, pivot, ["6", "0", "3/2", "2", "1", "1/2"], "Optimal"],
  [{ problem: "max x\n-x <= 1" }, "Unbounded", cell("Right")],
  [
    { problem: "min 3x\nx >= 1\nx <= 2", method: "big-m" },
    ...["row 1", "Check", "row 1", "Check", ["-M", "3-M", "M", "0", "0"], pivot, "Optimal"],
  ],
  [
    { problem, method: "revised" },
    ...["Check", ["4"], ["0"], ["-3"], "x", ["2"], "s1", ["2"], ["2"], ["-3/2"], ["3/2"], "None: this is the minimum"],
  ],
  [{ problem, task: "paper" }, ["0 -3 0\n4 2 1\n\n6 0 3/2\n2 1 1/2"]],
  [{ problem, task: "standard-form" }, ["min -3x"], ["2x + s = 4"], ["0", "-3", "0", "4", "2", "1"]],
  [
    { problem: "max x + 2y\nx + y <= 1", task: "graphical" },
    ...[["1", "0", "0", "1"], "On and below the line", "A bounded polygon", ["(0,0) (1,0) (0,1)"]],
    ...["One optimal point", ["0", "1", "2"]],
  ],
  [joinery, [joinery.problem]],
  [{ problem, task: "dual" }, ["min 4y\n2y >= 3\ny >= 0"]],
  [{ problem, task: "primal-dual" }, pivot, "Optimal"],
  [
    { problem, task: "dual-solution" },
    ...["It has an optimum", ["1"], ["2"], "Nothing", "It must hold with equality", ["3/2"], ["3/2", "3/2"]],
  ],
  [{ problem, task: "sensitivity", questions: [{ ask: "shadow-price", of: "r1" }] }, ["3/2"]],
  [{ problem, task: "what-if", change: { rhs: { r1: 6 } } }, ["9", "3"], "Optimal"],
  [
    { problem: ",Saw,Drill\nAnn,1,2\nBo,1,4", task: "hungarian" },
    ...["No dummy", ["0", "1", "0", "3"], ["0", "0", "0", "2"], "Assign", cell("Right"), cell("Down"), "Check"],
    ...["Optimal", { into: "input", text: "3" }, "The only optimal plan", "Check"],
  ],
];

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
  } else if (step.arrows) {
    await tabTo(page, "[data-cell]");
    for (const key of ["Control+Home", ...step.arrows.map((way) => `Arrow${way}`), "Enter"])
      await page.keyboard.press(key);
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
  for (const [exercise, ...steps] of plays) {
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
