/**
 * A small exercise of each task and method, with the right answers, and a student who gives them.
 *
 * Each tests/site/topics/NAME/plays.js exports `plays`, and `explorations` if it has a task that asks nothing. Both hold
 * `name: [exercise, ...steps]`. A step is the name of a control, the list of the texts of an answer's boxes,
 * `{ cell: [row, column] }`, or `{ into: selector, text }` for one box.
 */

import { exportsOf, topics } from "./topics.js";

// A release's samples are made in this order: that of the topics, unless a file exports its own `order`.
const files = await Promise.all(
  topics.map(async ({ name, order }) => ({ order, ...(await exportsOf(`tests/site/topics/${name}/plays.js`)) })),
);
files.sort((a, b) => a.order - b.order);

function gathered(...parts) {
  const entries = parts.flatMap((part) => files.flatMap((file) => Object.entries(file[part] ?? {})));
  const names = entries.map(([name]) => name);
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (repeated) throw new Error(`Two plays in tests/site/topics/*/plays.js are named "${repeated}". Rename one.`);
  return Object.fromEntries(entries);
}

export const scoredPlays = gathered("plays");
export const plays = gathered("plays", "explorations");

/** The boxes of the answer that is being typed. */
export const boxesIn = (scope) => scope.locator(".part :is(textarea, input:not([type]))");

export async function take(scope, step) {
  const part = scope.locator(".part");
  if (typeof step === "string") {
    const named = { name: step, exact: true };
    await part.getByRole("button", named).or(part.getByRole("checkbox", named)).first().click();
  } else if (step.cell) {
    await part.locator(`[data-cell="${step.cell}"]`).first().click();
  } else if (step.into) {
    await boxesIn(scope).first().fill(step.text);
  } else {
    for (const [at, text] of step.entries()) await boxesIn(scope).nth(at).fill(text);
    await take(scope, "Check");
  }
}

/** All that a student has done, as the element has it. */
export async function workIn(scope) {
  await scope.locator(".part .task").first().waitFor();
  return scope.locator("pivot-tutor").evaluate(async (element) => {
    await element.updateComplete;
    const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
    const { moves, parts = [{ moves }] } = element.submission;
    return {
      moves: parts.map((part) => part.moves),
      step: all("[data-question], [data-step]").map(({ dataset }) => dataset.question ?? dataset.step),
      cells: all("[data-cell]")
        .map(({ dataset }) => `${dataset.cell} ${dataset.value ?? ""}`)
        .sort(),
      typed: all(".part :is(textarea, input:not([type]))").map(({ value }) => value),
    };
  });
}
