import { readFileSync, statSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { hostSite } from "../../support/host.js";
import { tutorIn } from "../../support/page.js";
import { pathOf } from "../../support/project.js";

const cacheNames = (page) => page.evaluate(() => caches.keys());

test("the hosted site installs, updates, and works once its server is gone, with the work kept", async ({
  page,
  context,
}) => {
  const host = await hostSite();
  const tutor = tutorIn(page);
  try {
    await page.goto(host.address);
    await tutor.cell("1,4").click();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
    expect(errors).toEqual([]);
    expect(JSON.parse(data)).toMatchObject({ display: "standalone", start_url: "./" });

    await tutor.button("Settings").click();
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download the whole course" }).click();
    const copy = readFileSync(await (await download).path());
    expect(copy.equals(readFileSync(pathOf("dist/pivot-tutor.html")))).toBe(true);

    const [first] = await cacheNames(page);
    const fingerprint = first.split(" ").at(-1);
    await page.evaluate(() => caches.open("another site's"));
    host.edit = (name, content) => {
      if (name === "service-worker.js") return String(content).replace(fingerprint, "next");
      return name === "site.js" ? `${content};window.edition = "next";` : content;
    };
    await page.reload();
    expect(await page.evaluate(() => window.edition)).toBe("next");
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
    await expect.poll(() => cacheNames(page)).toEqual(["another site's", first.replace(fingerprint, "next")]);
  } finally {
    host.stop();
  }

  for (const ending of ["", "index.html?from=mail#/practise/brewery"]) {
    await page.goto(host.address + ending);
    await expect(tutor.cell("0,0")).toHaveAttribute("data-value", "350/3");
    expect(await page.evaluate(() => window.edition)).toBe("next");
  }
  await expect(page.locator(".bar")).toHaveCSS("display", "flex");
});

test("the whole course is one file of at most 2.5 MB", () => {
  expect(statSync(pathOf("dist/pivot-tutor.html")).size).toBeLessThanOrEqual(2_500_000);
});
