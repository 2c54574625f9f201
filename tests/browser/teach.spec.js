import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { downloaded, exported, markup, problem, test } from "../support/course.js";
import { tutorIn } from "../support/page.js";
import { pathOf, run } from "../support/project.js";

const site = "https://site.test/lp/";

test.beforeEach(async ({ page, web }) => {
  web.files[`${site}pivot-tutor.html`] = readFileSync(pathOf("dist/pivot-tutor.html"));
  web.files[`${site}pivot-tutor.js`] = readFileSync(pathOf("dist/site/pivot-tutor.js"));
  await page.goto(`${site}pivot-tutor.html#/teach`);
});

test("what the form says is what every hand-out gives the student", async ({ page, web }) => {
  const preview = tutorIn(page.getByRole("region", { name: "Preview" }));
  const way = (name) => page.getByRole("group", { name, exact: true });
  await page.getByLabel("Title").fill(markup);
  await page.getByLabel("Statement").fill(`Find $x$ ${markup}`);
  await page.getByRole("textbox", { name: "The problem" }).fill("max 3x + 2y\nx + <= 4");
  await expect(page.locator("#understood")).toContainText("Line 2, column 5");
  await expect(way("Link")).toHaveCount(0);
  await page.getByRole("textbox", { name: "The problem" }).fill(problem);
  await page.getByLabel("Share of a step that a hint costs").pressSequentially("0.05");
  await page.getByLabel("Let the tutor make a step").uncheck();
  await expect(preview.cell("2,0")).toHaveAttribute("data-value", "6");
  await expect(preview.button("Next step")).toHaveCount(0);
  await page.reload();

  const file = await downloaded(page, way("Exercise file").getByRole("button"));
  const html = await downloaded(page, way("Single page").getByRole("button"));
  const zip = await downloaded(page, way("SCORM package").getByRole("button"));
  expect(html.bytes.equals(exported("html", file.bytes))).toBe(true);
  expect(zip.bytes.equals(exported("scorm", file.bytes))).toBe(true);
  const link = await page.getByRole("textbox", { name: "The link" }).inputValue();
  web.files["https://book.test/frame.html"] = await page
    .getByRole("textbox", { name: "The iframe snippet" })
    .inputValue();
  await page.getByLabel("The site's address").fill("site.test/lp");
  web.files["https://book.test/script.html"] = await page
    .getByRole("textbox", { name: "The script snippet" })
    .inputValue();
  web.files["https://book.test/page.html"] = html.bytes;

  for (const address of ["frame", "script", "page"].map((name) => `https://book.test/${name}.html`).concat(link)) {
    await page.goto(address);
    const scope = address.endsWith("frame.html") ? page.frameLocator("iframe") : page;
    const tutor = tutorIn(scope);
    await expect(scope.getByRole("heading", { level: 2 })).toHaveText(markup);
    await expect(scope.locator(".statement math")).toHaveCount(1);
    await tutor.button("Hint").click();
    await tutor.cell("1,1").click();
    await tutor.button("Optimal").click();
    // One hint takes 0.05 from one of the two steps.
    await expect(scope.locator("[data-score]")).toHaveAttribute("data-score", "0.975");
    await expect(page.locator("img")).toHaveCount(0);
  }
  await page.getByText("Hand in your work").click();
  await page.getByLabel("Your name or id").fill("Ada");
  const submission = await downloaded(page, tutorIn(page).button("Download my submission"));
  expect(run(["grade", file.path, submission.path, "--json"]).json.results).toMatchObject([
    { student: "Ada", score: 0.975 },
  ]);

  await page.getByRole("link", { name: "Teach" }).click();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "ada.json"));
    return transfer;
  }, String(submission.bytes));
  await page.getByRole("heading", { name: "Hand out" }).dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText("1 submission graded")).toBeVisible();
});

test("the form and the file edit one assignment, and nothing typed is lost", async ({ page }) => {
  const { button } = tutorIn(page.getByRole("region", { name: "Write" }));
  const file = page.getByLabel("The exercise file", { exact: true });
  await page.getByRole("textbox", { name: "The problem" }).fill(problem);
  await button("Add an exercise").click();
  await page.getByRole("combobox", { name: "Problem" }).selectOption("student");
  await page.getByLabel("Rows").fill("2");
  await button("Move earlier").click();
  await button("File").click();
  await expect(file).toHaveValue(/generate:\n +seed: student\n +rows: 2\n.*x \+ 3y <= 6/s);

  const typed = `# Mine\nmetod: simplex\nbasis: [x, s2]\nproblem: ${JSON.stringify(problem)}\n`;
  await file.fill(typed);
  await expect(page.locator("#understood")).toHaveText(
    'Line 2, column 1: There is no field "metod". Did you mean "method"?',
  );
  await button("Form").click();
  await button("New").click();
  await page.getByRole("button", { name: "Bring back what I had" }).click();
  await expect(file).toHaveValue(typed);
  await file.fill(typed.replace("metod", "method"));
  await button("Form").click();
  await page.getByLabel("Give hints").uncheck();
  await button("File").click();
  await expect(file).toHaveValue(/basis:\n +- x\n.*hints: false/s);
});
