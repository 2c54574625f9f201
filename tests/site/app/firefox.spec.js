import { execSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { exercises } from "../../../site/app/practise/set-exercises.ts";
import { hostSite } from "../../support/host.js";
import { urlOf } from "../../support/project.js";

test("the main flows work in Firefox", async () => {
  const executablePath = process.env.FIREFOX ?? String(execSync("command -v firefox-esr || command -v firefox")).trim();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  const host = await hostSite();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport({ width: 1280, height: 720 });
    const click = (selector) => page.locator(selector).click();
    const press = (name) => click(`::-p-text(${name})`);
    // Unless it is to be visible, Puppeteer looks again only when the page changes, which a shadow tree is not part of.
    const shows = (selector, host = "pivot-tutor") =>
      page.waitForSelector(`${host} >>> ${selector}`, { visible: true });
    const corner = (value) => shows(`[data-cell="0,0"][data-value="${value}"]`);

    await test.step("the single file: a wrong pivot, a right one by keyboard, and a reload", async () => {
      await page.goto(urlOf("dist/pivot-tutor.html"));
      await click('pivot-tutor >>> [data-cell="2,4"]');
      await shows('[data-code="ratio-not-minimal"]');
      await page.keyboard.press("ArrowUp");
      await page.keyboard.press("Enter");
      await corner("350/3");
      await page.reload();
      await corner("350/3");
    });

    await test.step("a layout from the samples, and a setting", async () => {
      await click('.chooser [value="dictionary"]');
      await shows('[data-layout="dictionary"]');
      await click('.chooser [value="textbook"]');
      await press("Keep this layout");
      await click("[popovertarget=settings]");
      await click("#settings [type=checkbox]");
      await shows('[data-layout="textbook"] .rounded');
      await page.keyboard.press("Escape");
    });

    await test.step("a lesson, and an exercise of each kind to its end", async () => {
      const visit = (route) => page.evaluate((hash) => location.assign(hash), route);
      await visit("#/learn/simplex");
      await shows('[data-layout] [data-value="0"]', "pivot-exhibit");
      const kinds = new Map(exercises.map((each) => [each.task ?? each.method, each]));
      for (const { id, title, task } of kinds.values()) {
        await visit(`#/practise/${id}`);
        await page.waitForFunction((wanted) => document.title.startsWith(wanted), {}, title);
        await shows("h2");
        if (task === "report" || task === "duality") continue;
        await page.evaluate(() => {
          const buttons = document.querySelector("pivot-tutor").shadowRoot.querySelectorAll("button");
          [...buttons].find((each) => each.textContent === "Solve the rest").click();
        });
        await page.waitForSelector(".after[data-finished]");
      }
    });

    await test.step("one's own problem, solved in a worker", async () => {
      await click('nav a[href="#/problem"]');
      await page.locator("textarea").fill("max 2x\nx <= 7");
      await press("Just solve it");
      await shows('[data-objective="14"]');
    });

    await test.step("a drill on the hosted site, which then works with its server gone", async () => {
      await page.goto(`${host.address}#/practise`);
      await press("Start a drill");
      await press("Solve the rest");
      await shows('[data-status="optimal"]');
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      host.stop();
      await page.reload();
      await shows('[data-status="optimal"]');
    });
    expect(errors).toEqual([]);
  } finally {
    host.stop();
    await browser.close();
  }
});
