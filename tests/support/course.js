import { readFileSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { test as base, expect } from "@playwright/test";
import { pathOf, run } from "./project.js";

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export const strictPolicy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** Text that would run, or close its container, wherever it was taken for markup. */
export const markup = `</title></script></textarea></pivot-tutor>]]><!--"'><img src=x onerror=boom()>&amp;`;

/** Its automatic run is the pivot 1,1 alone; 2,1 is wrong. */
export const problem = "max 3x + 2y\nx + y <= 4\nx + 3y <= 6\n";

/** Runs `export` on an exercise file with this text, and gives the bytes. */
export function exported(kind, text) {
  const [input, output] = [base.info().outputPath("exercise.yaml"), base.info().outputPath(`out.${kind}`)];
  writeFileSync(input, text);
  expect(run(["export", input, `--${kind}`, output]).stderr).toBe("");
  return readFileSync(output);
}

export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return {
    name: download.suggestedFilename(),
    path: await download.path(),
    bytes: readFileSync(await download.path()),
  };
}

export async function serve(context, web, troubles) {
  await context.route("**/*", (route) => {
    const { origin, pathname } = new URL(route.request().url());
    const body = web.files[origin + pathname];
    if (body === undefined) {
      troubles.push(route.request().url());
      return route.abort();
    }
    const policy = web.policies[origin] && { "content-security-policy": web.policies[origin] };
    return route.fulfill({
      body: Buffer.from(body),
      headers: { "content-type": types[extname(pathname)], ...policy },
    });
  });
}

/**
 * `web.files` is all the web there is, by address, and `web.policies` its content security policies, by origin.
 * The browser's requests are answered from them, so none leaves the test. An uncaught error, a breach of a
 * policy or a request for anything else fails the test.
 */
export const test = base.extend({
  web: async ({ context }, use) => {
    const files = { "https://files.test/pivot-tutor.js": readFileSync(pathOf("dist/pivot-tutor.js")) };
    const web = { files, policies: {} };
    const troubles = [];
    context.on("weberror", (error) => troubles.push(error.error().message));
    context.on("console", (message) => /Content Security Policy/.test(message.text()) && troubles.push(message.text()));
    await serve(context, web, troubles);
    await use(web);
    expect(troubles).toEqual([]);
  },
});
