/** Typing, moves, reloads, Back and a second tab, in a seeded order. Nothing may be lost on the way. */

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { exported, test } from "../../support/course.js";
import { boxesIn, plays, take, workIn } from "../../support/plays.js";
import { pathOf, urlOf } from "../../support/project.js";

const site = "https://tutor.test/pivot-tutor.html";
const handOut = "https://files.test/exercise.html";
const elsewhere = "https://files.test/elsewhere.html";
const seed = Number(process.env.SEED ?? 1);

/** Park and Miller's generator. */
function randomFrom(text) {
  let state = [...text].reduce((sum, each) => (sum * 31 + each.charCodeAt(0)) % 2147483647, seed) || 1;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

const ways = {
  "on the site": async (exercise, files) => {
    const { encodeLink } = await import(urlOf("build/exercise-file.js"));
    files[site] = readFileSync(pathOf("dist/pivot-tutor.html"));
    return { address: `${site}#/open/${encodeLink(exercise)}`, away: `${site}#/problem` };
  },
  "in a hand-out": (exercise, files) => {
    files[handOut] = exported("html", JSON.stringify(exercise));
    files[elsewhere] = "<!doctype html><title>Elsewhere</title>";
    return { address: handOut, away: elsewhere };
  },
};

for (const [where, open] of Object.entries(ways)) {
  for (const [name, [exercise, ...steps]] of Object.entries(plays)) {
    test(`nothing of ${name} is lost ${where}`, async ({ page, context, web }) => {
      const random = randomFrom(name + where);
      const { address, away } = await open(exercise, web.files);
      const tabs = [page];
      await page.goto(address);
      const upsets = [
        () => tabs[0].reload(),
        async () => {
          await tabs[0].goto(away);
          await tabs[0].goBack();
        },
        async () => {
          if (tabs.length === 1) await tabs[tabs.push(await context.newPage()) - 1].goto(address);
          tabs.reverse();
        },
      ];
      const upset = async (kind) => {
        const before = await workIn(tabs[0]);
        await upsets[kind]();
        for (const tab of tabs) await expect.poll(() => workIn(tab)).toEqual(before);
      };
      // Each kind comes once, after a step that the seed picks. Pressing Unbounded alone is neither a move nor typing.
      const first = steps[0] === "Unbounded" ? 1 : 0;
      const due = upsets.map(() => first + random(steps.length - first));
      for (const [at, step] of steps.entries()) {
        const kinds = [...due.keys()].filter((kind) => due[kind] === at);
        const isTyped = Array.isArray(step);
        if (isTyped) for (const [box, text] of step.entries()) await boxesIn(tabs[0]).nth(box).fill(text);
        else await take(tabs[0], step);
        for (const kind of kinds) await upset(kind);
        if (isTyped) await take(tabs[0], "Check");
      }
      // The answers that were typed before an upset were right, so the run has a full score unless one was lost.
      const done = await workIn(tabs[0]);
      for (const tab of tabs) await expect.poll(() => workIn(tab)).toEqual(done);
      const { submission } = await tabs[1].locator("pivot-tutor").evaluate(({ submission }) => ({ submission }));
      const session = (await (await import(urlOf("dist/engine.js"))).loadEngine()).open(exercise, submission.moves);
      expect(session.progress).toMatchObject({ finished: true, mistakes: 0, score: name === "report" ? 0 : 1 });
    });
  }
}
