import { expect } from "@playwright/test";
import { downloaded, exported, markup, problem, strictPolicy, test } from "../../support/course.js";
import { tutorIn } from "../../support/page.js";

const script = '<script src="https://files.test/pivot-tutor.js"></script>';
const exercisePage = "https://files.test/exercise.html";

/** A SPLICE host. It keeps state as JSON text, and answers only when the test says so. */
async function frameIn(page, web, attributes = "") {
  web.files["https://book.test/page.html"] = `<!doctype html><script>
    const heard = [];
    const last = (subject) => heard.findLast((each) => each.subject === subject);
    const answer = (fields) => ({ subject: "SPLICE.getState.response", message_id: last("SPLICE.getState").message_id, ...fields });
    addEventListener("message", ({ data }) => heard.push(data));
    </script><iframe id="tutor" src="${exercisePage}" width="1200" height="680" ${attributes}></iframe><iframe></iframe>`;
  await page.goto("https://book.test/page.html");
  await page.waitForFunction("last('SPLICE.getState')");
  const frame = page.frameLocator("#tutor");
  return {
    frame,
    tutor: tutorIn(frame),
    answer: (fields) => page.evaluate(`frames[0].postMessage(answer(${JSON.stringify(fields)}), "*")`),
    report: () => page.evaluate("last('SPLICE.reportScoreAndState')"),
  };
}

const expectObjective = (tutor, value) => expect(tutor.cell("0,0")).toHaveAttribute("data-value", value);

test("in a sandbox with no storage, a SPLICE host gets the score and the height, and resumes", async ({
  page,
  web,
}) => {
  web.files[exercisePage] = exported("html", JSON.stringify({ title: markup, statement: markup, problem }));
  const sandbox = 'sandbox="allow-scripts"';
  let host = await frameIn(page, web, sandbox);
  const { tutor, frame } = host;
  await expect(frame.locator(".statement")).toHaveText(markup.replace("&amp;", "&"));
  expect(await page.frames()[1].title()).toBe(markup);
  await host.answer({ error: { code: "unsupported_subject" } });
  await tutor.cell("2,1").click();
  await expect(frame.getByRole("alert")).toContainText("storage is full or blocked");
  await tutor.cell("1,1").click();
  await expect.poll(async () => (await host.report()).score).toBeGreaterThan(0);
  const { state, activity_id } = await host.report();
  await host.answer({ state });
  await expect(frame.getByRole("alert")).toHaveCount(0);
  const height = () => frame.locator("html").evaluate((each) => Math.ceil(each.getBoundingClientRect().height));
  const before = await height();
  await frame.getByText("Hand in your work").click();
  expect(await height()).toBeGreaterThan(before);
  await expect.poll(() => page.evaluate("last('lti.frameResize').height")).toBe(await height());

  host = await frameIn(page, web, sandbox);
  expect(await page.evaluate("last('SPLICE.getState').activity_id")).toBe(activity_id);
  // Neither another window's answer nor an answer to another question counts.
  const fromElsewhere = (message) => window.parent.frames[0].postMessage(message, "*");
  await page.frames()[2].evaluate(fromElsewhere, await page.evaluate(`answer(${JSON.stringify({ state })})`));
  await host.answer({ state, message_id: "other" });
  await tutor.button("Hint").click();
  await expectObjective(tutor, "0");
  // The host's work is longer than what was done while it was on its way.
  await host.answer({ state: JSON.stringify(state) });
  await expectObjective(tutor, "12");
  await tutor.button("Optimal").click();
  await expect.poll(async () => (await host.report()).score).toBe(0.9);

  for (const [answer, told] of [
    [{ state: { pivotTutor: "2.x" } }, "format 2"],
    [{ error: { code: 500 } }, "could not hand back"],
  ]) {
    host = await frameIn(page, web, sandbox);
    await host.answer(answer);
    await expect(frame.getByRole("alert")).toContainText(told);
    await tutor.cell("1,1").click();
    await tutor.button("Save this work over it").click();
    await expect.poll(() => page.evaluate("heard.filter((each) => 'score' in each).length")).toBe(1);
  }
});

test("a page keeps each element's work, follows a second tab, and hands it in", async ({ page, context, web }) => {
  const personal = "title: Yours\ngenerate: {rows: 2, columns: 2, seed: student}";
  const address = "https://files.test/notes.html";
  const elements = [problem, problem, personal, "generate: {rows: 4, columns: 4}"].map(
    (text) => `<pivot-tutor>${text}</pivot-tutor>`,
  );
  web.files[address] = `<!doctype html><meta charset="utf-8">${script}${elements.join("")}`;
  await page.goto(address);
  const [one, twin, own, drawn] = [0, 1, 2, 3].map((index) => tutorIn(page.locator("pivot-tutor").nth(index)));
  await one.cell("1,1").click();
  await own.button("Begin").click();
  await expect(page.getByRole("alert")).toHaveText("Type your name or id first.");
  await page.getByLabel("Your name or id").fill(markup);
  await page.keyboard.press("Enter");
  const starts = [await own.tableau(), await drawn.tableau()];

  await page.reload();
  await expectObjective(one, "12");
  await expectObjective(twin, "0");
  expect([await own.tableau(), await drawn.tableau()]).toEqual(starts);
  await own.button("Hint").click();
  await page.getByText("Hand in your work").nth(2).click();
  const { name, bytes } = await downloaded(page, own.button("Download my submission"));
  expect(name).toMatch(/^yours-[a-z-]+\.json$/);
  expect(JSON.parse(bytes)).toEqual({
    format: 1,
    rules: 2,
    exercise: expect.any(String),
    student: markup,
    seed: expect.any(Number),
    moves: [{ hint: true }],
  });

  const tab = await context.newPage();
  await tab.goto(address);
  const there = tutorIn(tab.locator("pivot-tutor").first());
  await there.button("Start again").click();
  await expectObjective(one, "0");
  await there.button("Bring my work back").click();
  await expectObjective(one, "12");

  await tab.close();
  await page.evaluate(() => Object.keys(localStorage).map((key) => localStorage.setItem(key, "1.damaged")));
  await page.reload();
  await one.cell("1,1").click();
  await expect(page.getByRole("alert").first()).toContainText("damaged. It is left as it is");
  expect(await page.evaluate(() => [...new Set(Object.values(localStorage))])).toEqual(["1.damaged"]);
});

test("under a strict policy, elements share one engine, keep the page's styles out and take its theme", async ({
  page,
  web,
}) => {
  const head = `<!doctype html><link rel="stylesheet" href="course.css"><script src="count.js"></script>${script}`;
  Object.assign(web.files, {
    "https://files.test/notes.html": `${head}<pivot-tutor>${problem}</pivot-tutor>
      <div><pivot-tutor>${problem}</pivot-tutor></div><pivot-tutor id="themed">${problem}</pivot-tutor>`,
    "https://files.test/count.js": `var instances = 0; const { instantiate } = WebAssembly;
      WebAssembly.instantiate = (...all) => (instances++, instantiate(...all));`,
    "https://files.test/course.css": `div, div * { font: italic 900 40px/3 monospace; color: red; letter-spacing: 9px;
      text-transform: uppercase; text-indent: 3em; white-space: pre; text-align: right; direction: rtl; --ink: red }
      div td, div button { display: none } #themed { --pivot-tutor-background: rgb(1, 2, 3) }`,
  });
  web.policies["https://files.test"] = strictPolicy;
  await page.goto("https://files.test/notes.html");
  const stylesIn = async (element) => {
    await tutorIn(element).cell("0,0").waitFor();
    return element.locator(".card, h2, button, td").evaluateAll((all) =>
      all.map((each) => {
        const style = getComputedStyle(each);
        return [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`);
      }),
    );
  };
  const [plain, styled, themed] = await page.locator("pivot-tutor").all();
  expect(await stylesIn(styled)).toEqual(await stylesIn(plain));
  await expect(themed.locator(".card")).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await tutorIn(styled).button("Solve the rest").click();
  await expect(tutorIn(styled).summary).toHaveAttribute("data-objective", "12");
  expect(await page.evaluate("instances")).toBe(1);
});

test("markup stays text in a story, in a table's names and in an error, under a strict policy", async ({
  page,
  web,
}) => {
  const name = "<img src=x onerror=boom()>";
  const story = { objective: markup, variables: { x: markup, y: "y" }, breaches: { r1: markup } };
  const statement = `[a](javascript:boom()) ![b](https://files.test/b.png) $\\href{javascript:boom()}{c}$ $\\text{${name}}$`;
  const files = [
    { task: "model", statement, problem, story },
    { task: "transport", problem: `,${name},B,supply\n${name}!,1,2,3\nS,2,1,3\ndemand,3,3,` },
    { task: "sensitivity", problem, questions: [{ ask: "slack", of: name }] },
    { problem, [name]: 1 },
  ];
  const element = (file) =>
    `<pivot-tutor>${JSON.stringify(file).replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pivot-tutor>`;
  web.files[exercisePage] = `<!doctype html>${script}${files.map(element).join("")}`;
  web.policies["https://files.test"] = strictPolicy;
  await page.goto(exercisePage);
  const [model, table, ...faulty] = await page.locator("pivot-tutor").all();
  await model.locator("textarea").fill("max 3x + 2y\nx + 3y <= 6");
  await tutorIn(model).button("Check").click();
  await expect(tutorIn(model).feedback).toContainText(markup);
  await tutorIn(table).button("Solve the rest").click();
  await expect(table.getByRole("columnheader", { name }).first()).toBeVisible();
  for (const each of faulty) await expect(each.locator("[data-error] p")).toContainText(name);
  await expect(page.locator("img, [href^=javascript], [onerror]")).toHaveCount(0);
});
