// It knows no topic, so `./run without TOPIC` runs it too.

import { expect } from "@playwright/test";
import { exercises } from "../../site/app/practise/set-exercises.ts";
import { taskKinds } from "../../site/core/tasks.ts";
import { site, test } from "../support/page.js";
import { loadEngine, run } from "../support/project.js";

test("the engine and the site have the same tasks, and the tutor finishes each set exercise", async () => {
  const engine = await loadEngine();
  const names = [...taskKinds.keys()];
  expect(() => engine.open({ task: "none", problem: "" })).toThrow(
    `Choose ${names.slice(0, -1).join(", ")} or ${names.at(-1)}.`,
  );
  for (const exercise of exercises.filter(({ task }) => !taskKinds.get(task)?.explorer)) {
    const session = engine.open(exercise);
    for (let steps = 0; steps < 200 && !session.progress.finished; steps++) session.play({ auto: true });
    expect(session.progress, exercise.id).toMatchObject({ finished: true, mistakes: 0 });
  }
  expect(run(["solve", "-", "--json"], "max 3x + 2y; x + y <= 4").json.objective).toBe("12");
});

test("the first screen judges a click, and each link of the main screens opens", async ({ page, tutor }) => {
  await page.goto(site);
  await tutor.cell("0,1").click();
  await expect(tutor.feedback).toHaveAttribute("data-verdict", "wrong");

  const open = async (address) => {
    await page.evaluate(async (hash) => {
      const changed = location.hash === hash || new Promise((resolve) => addEventListener("hashchange", resolve));
      location.hash = hash;
      await changed;
      await new Promise(requestAnimationFrame);
    }, address);
    expect(await page.getByText(/cannot be opened|There is no (exercise|lesson)/).count(), address).toBe(0);
    return page.locator('a[href^="#/"]').evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  };
  const linked = new Set();
  for (const section of ["learn", "learn/glossary", "practise", "progress", "problem", "teach"])
    for (const address of await open(`#/${section}`)) linked.add(address);
  expect(linked.size).toBeGreaterThan(exercises.length);
  for (const address of linked) await open(address);
});
