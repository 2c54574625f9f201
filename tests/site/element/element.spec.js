import { expect } from "@playwright/test";
import { site, test, tutorIn } from "../../support/page.js";
import { denseProblem, kleeMinty } from "../../support/problems.js";
import { run } from "../../support/project.js";

const problem = "\n  max 3x + 2y\n  x + y <= 4\n  x + 3y <= 6\n";
const marks = { format: 1, rules: 2, exercise: expect.any(String) };

test("several elements share a page, each with its own text and attributes", async ({ page, embed }) => {
  await embed(`<pivot-tutor id="a">${problem}</pivot-tutor><pivot-tutor id="b" rule="any">${problem}</pivot-tutor>
    <pivot-tutor id="c" method="free">0 | 1 2\n6 | 2 3</pivot-tutor>`);
  for (const [id, cell, verdict] of [
    ["#a", "2,2", "allowed"],
    ["#b", "2,2", "correct"],
    ["#c", "1,2", "correct"],
  ]) {
    const tutor = tutorIn(page.locator(id));
    await tutor.cell(cell).click();
    await expect(tutor.feedback).toHaveAttribute("data-verdict", verdict);
  }
});

test("steps and scores bubble, and a step is the command line's", async ({ page, embed, tutor }) => {
  await embed(`<pivot-tutor>${problem}</pivot-tutor><script>
    const heard = { step: [], score: [] };
    for (const kind in heard) document.addEventListener("pivot-tutor:" + kind, (event) => heard[kind].push(event.detail));
  </script>`);
  await tutor.cell("2,1").click();
  await tutor.cell("1,1").click();
  await tutor.button("Optimal").click();
  const { step, score } = await page.evaluate("heard");
  expect(step).toEqual(run(["pivot", "-", "2,1", "1,1", "--json"], problem).json.steps);
  const moves = [{ pivot: [2, 1] }, { pivot: [1, 1] }, { declare: "optimal" }];
  const feedback = expect.objectContaining({ verdict: "correct" });
  expect(score.at(-1)).toEqual({ score: 0.9, finished: true, submission: { ...marks, moves }, feedback });
});

test("bad text or a bad attribute is reported, and the work stays", async ({ page, embed, tutor }) => {
  await embed(`<pivot-tutor>${problem}</pivot-tutor>`);
  const element = page.locator("pivot-tutor");
  const worked = () => expect(tutor.cell("0,0")).toHaveAttribute("data-value", "12");
  await tutor.cell("1,1").click();
  await element.evaluate((each) => each.setAttribute("method", "dual-simplex"));
  await expect(page.getByRole("alert")).toContainText("cost of x is -3");
  await worked();
  await element.evaluate((each) => each.removeAttribute("method"));
  await expect(page.getByRole("alert")).toHaveCount(0);
  await worked();
  await element.evaluate((each) => each.replaceChildren("max x\nx + <= 4"));
  await expect(page.getByRole("alert")).toContainText("Line 2, column 5");
  await worked();
  await element.evaluate((each) => each.replaceChildren("max x\nx <= 7"));
  await expect(tutor.cell("1,0")).toHaveAttribute("data-value", "7");
});

test("an element added after load works, and keeps its work when it is moved", async ({ page, embed, tutor }) => {
  await embed("<div></div>");
  await page.evaluate((text) => document.body.appendChild(document.createElement("pivot-tutor")).append(text), problem);
  await tutor.cell("1,1").click();
  await page.locator("pivot-tutor").evaluate((each) => document.querySelector("div").append(each));
  await tutor.button("Optimal").click();
  await expect(tutor.summary).toHaveAttribute("data-objective", "12");
});

test("markup in names and titles stays text", async ({ page, embed, tutor }) => {
  await embed("<pivot-tutor></pivot-tutor>");
  const markup = "<img/src=x/onerror=boom()>";
  const mps = `NAME\nROWS\n N z\n L ${markup}\nCOLUMNS\n ${markup} z -1 ${markup} 1\nRHS\n b ${markup} 2\nENDATA\n`;
  await page
    .locator("pivot-tutor")
    .evaluate((each, exercise) => each.load(exercise), { problem: mps, title: markup, statement: markup });
  await tutor.button("Solve the rest").click();
  await expect(tutor.summary).toContainText(`${markup} = 2`);
  await expect(page.locator("img")).toHaveCount(0);
});

test("a run too long to finish can be stopped", async ({ embed, tutor }) => {
  await embed(`<pivot-tutor>${kleeMinty(30)}</pivot-tutor>`);
  await tutor.button("Solve the rest").click();
  await tutor.button("Stop").click();
  await tutor.button("Undo").click();
  await expect(tutor.feedback).toHaveAttribute("data-code", "undo");
});

test("40 × 80 is pivoted by hand, to its far corner", async ({ embed, tutor }) => {
  await embed(`<pivot-tutor>${denseProblem(40, 40)}</pivot-tutor>`);
  await expect(tutor.cell("40,80")).toHaveAttribute("aria-label", "1");
  await tutor.cell("40,80").click();
  await expect(tutor.feedback).toHaveAttribute("data-code", "already-basic");
  await expect(tutor.cell("40,80")).toHaveText("1");
});

function addPolicy(content) {
  document.head.append(
    Object.assign(document.createElement("meta"), { httpEquiv: "Content-Security-Policy", content }),
  );
}

for (const [where, isSite, policy] of [
  ["in a worker on the site", true],
  ["in a worker in the element", false],
  ["in slices where the page's policy refuses a worker", false, "worker-src 'none'"],
]) {
  test(`a larger problem is solved ${where}, and a long solve can be cancelled`, async ({ page, embed, tutor }) => {
    let workers = 0;
    page.on("worker", () => workers++);
    await (isSite ? page.goto(site) : embed(`<pivot-tutor>${problem}</pivot-tutor>`));
    await tutor.cell("1,1").waitFor();
    if (policy) await page.evaluate(addPolicy, policy);
    const load = (exercise) => page.locator("pivot-tutor").evaluate((element, each) => element.load(each), exercise);

    const large = denseProblem(41, 40);
    await load({ problem: large });
    const { objective } = run(["solve", "-", "--method", "simplex", "--json"], large).json;
    await expect(tutor.summary).toHaveAttribute("data-objective", objective);
    expect(workers).toBe(policy ? 0 : 1);

    await load({ problem: kleeMinty(41), method: "simplex" });
    await expect(page.locator("[data-progress]")).toContainText(/\d pivots/);
    await tutor.button("Cancel").click();
    await expect(page.locator("pivot-tutor").getByRole("status")).toHaveText("Cancelled.");
    await expect.poll(() => page.workers().length).toBe(0);
  });
}

test("the text may be an exercise file, whose look and wording change without loss of the moves", async ({
  page,
  embed,
  tutor,
}) => {
  const file = (title, row = "x + 3y <= 6") =>
    `\n  title: ${title}\n  hints: off\n  problem: |\n    max 3x + 2y\n    x + y <= 4\n    ${row}\n`;
  await embed(`<pivot-tutor host="none">${file("1984")}</pivot-tutor>`);
  const element = page.locator("pivot-tutor");
  await tutor.cell("1,1").click();
  await expect(tutor.button("Hint")).toHaveCount(0);
  await element.evaluate((each) => Object.assign(each, { layout: "textbook", decimals: true }));
  await element.evaluate((each, text) => each.replaceChildren(text), file("Mended"));
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("Mended");
  await element.evaluate((each, text) => each.replaceChildren(text), file("Mended", "x + <= 6"));
  await expect(page.getByRole("alert")).toContainText("Line 6, column 7");
  expect(await element.evaluate((each) => each.submission)).toEqual({ ...marks, moves: [{ pivot: [1, 1] }] });
});

test("a statement is Markdown with mathematics, and only safe links are links", async ({ page, embed }) => {
  await embed("<pivot-tutor></pivot-tutor>");
  const statement = String.raw`Pay $5 or $6 for **$x_1 \le \frac{a_i}{2}$** <b>tons</b>, if x <y and y> 0.

- [notes](https://example.org/a) [run](javascript:boom()) [data](data:text/html,x) ![plan](plan.png)
- $\href{javascript:boom()}{x}$ $\includegraphics{plan.png}$ $\def\a{\a}\a$

<script>boom()</script>`;
  await page.locator("pivot-tutor").evaluate((each, exercise) => each.load(exercise), { problem, statement });
  const shown = page.locator(".statement");
  await expect(shown).toContainText(/Pay \$5 or \$6 for .* <b>tons<\/b>, if x <y and y> 0\..*<script>boom/s);
  await expect(shown.locator("strong math mfrac")).toBeVisible();
  await expect(shown.locator("[href]")).toHaveText(["notes"]);
  await expect(shown.locator(".bad-tex")).toHaveCount(3);
  await expect(shown.locator("b, img, script")).toHaveCount(0);
});

test("a statement has all the TeX of the site", async ({ page, embed }) => {
  const statement = String.raw`$\cancelto{0}{x}$ and $\reflectbox{E}$, but not $\includegraphics{a.png}$`;
  await embed(`<pivot-tutor>${JSON.stringify({ statement, problem: "max x\n-x >= -1" })}</pivot-tutor>`);
  await expect(page.locator("pivot-tutor .bad-tex")).toHaveText([String.raw`\includegraphics{a.png}`]);
});
