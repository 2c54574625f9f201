import { expect } from "@playwright/test";
import { site, test } from "../../../support/page.js";

async function type(page, text) {
  await page.getByRole("textbox").fill(text);
  await page.keyboard.press("Control+Enter");
}

async function fill(page, values) {
  for (const [at, value] of values.entries()) await page.locator("[data-box]").nth(at).fill(value);
  await page.keyboard.press("Enter");
}

test("a dual is told its fault, and is accepted with other names and a negated variable", async ({ page, tutor }) => {
  await page.goto(`${site}#/practise/dual-mixed`);
  const dual = (relation) =>
    `max 12a - 9b + 8c\n3a + b + 2c <= 7\n2a - b + c ${relation} 4\na - 4b + 6c <= 5\na, b >= 0\nc free`;
  await type(page, dual(">="));
  await expect(tutor.feedback).toHaveAttribute("data-code", "dual-relation");
  await expect(tutor.feedback).toContainText("the row for x1");
  await expect(page.getByRole("textbox")).toHaveValue(dual(">="));
  await type(page, dual("<="));
  await expect(tutor.feedback).toHaveAttribute("data-verdict", "correct");
  await expect(tutor.feedback).toContainText("−b for r2");
});

test("the dual's solution is read pair by pair, from the tableau and from Q", async ({ page, tutor }) => {
  await page.goto(`${site}#/practise/dual-prices`);
  const says = (code) => expect(tutor.feedback).toHaveAttribute("data-code", code);
  await tutor.button("It is unbounded").click();
  await says("dual-ending");
  await tutor.button("It has an optimum").click();
  await fill(page, ["9", "0"]);
  await says("point-not-feasible");
  await fill(page, ["1", "1"]);
  await fill(page, ["2", "0", "0"]);
  await expect(tutor.feedback).toContainText("between 9 and 36");
  // By hand: x = (4, 3) leaves only the boxes slack, and y = (3/2, 1/2, 0).
  await tutor.button("It must be 0").click();
  await says("slackness");
  const equality = "It must hold with equality";
  for (const answer of ["Nothing", "Nothing", "It must be 0", equality, equality]) {
    await tutor.button(answer).press("Enter");
    await says("ok");
  }
  await fill(page, ["-3/2", "1/2", "0"]);
  await says("dual-value-sign");
  await fill(page, ["1.5", "0.5", "0"]);
  await fill(page, ["3/2", "1/2", "0"]);
  await expect(tutor.feedback).toContainText("z = 32 and w = 32");
  await expect(page.getByRole("group", { name: "Complementary slackness" })).toBeVisible();
});

test("a pivot in either tableau moves both", async ({ page, tutor }) => {
  await page.goto(`${site}#/practise/dual-twins`);
  const inDual = (place) => page.locator(`[data-other="${place}"]`);
  await inDual("2,1").click();
  await expect(tutor.feedback).toHaveAttribute("data-code", "ratio-not-minimal");
  await expect(page.locator("[data-mirror]")).toHaveAttribute("data-cell", "1,2");
  await tutor.cell("1,1").click();
  await expect(tutor.feedback).toContainText("In the dual the same step is a Simplex pivot");
  await expect(inDual("1,0")).toHaveAttribute("data-value", "2");
  await page.reload();
  await inDual("2,2").press("Enter");
  await expect(tutor.cell("2,0")).toHaveAttribute("data-value", "6");
  const dual = page.getByRole("region", { name: "Dual" });
  await dual.getByRole("button", { name: "Unbounded" }).click();
  await inDual("0,3").click();
  await expect(tutor.feedback).toHaveAttribute("data-code", "not-shown-unbounded");
  await dual.getByRole("button", { name: "Optimal" }).click();
  await expect(page.locator('[data-objective="26"]')).toHaveCount(2);
});

test("the explorer shows both endings, and the gap between any two points", async ({ page, embed, tutor }) => {
  await embed("<pivot-tutor></pivot-tutor>");
  const load = (problem) =>
    page.locator("pivot-tutor").evaluate((element, text) => element.load({ task: "duality", problem: text }), problem);
  await load("max 3x + 2y\nx + y <= 4\nx + 3y <= 6");
  await fill(page, ["1", "1", "0", "3"]);
  await expect(tutor.feedback).toContainText("a gap of 13");
  await load("max 3x + y\nx - y <= 2\ny - x <= -3");
  await expect(page.getByText("Both are infeasible.")).toBeVisible();
});

test("a wrong model gets a witness in the story's words, and a rearranged one is right", async ({ page, tutor }) => {
  await page.goto(`${site}#/practise/model-joinery`);
  const model = "max 70 tables + 40 chairs\n3 tables + 2 chairs <= 30\n12 >= chairs";
  await type(page, model.replace("70 tables", "70 tabels"));
  await expect(page.locator("[data-error=unknown-name]")).toContainText("tabels");
  await type(page, model);
  await expect(tutor.feedback).toContainText("allows 10 tables and no chairs, which needs more wood than there is");
  await expect(page.getByRole("group", { name: "The problem" })).toHaveCount(0);
  await type(page, `${model}\ntables <= 8 - 0.4 chairs`);
  await expect(tutor.feedback).toHaveAttribute("data-verdict", "correct");
});
