import { expect } from "@playwright/test";
import { site, test } from "../../../support/page.js";

test("a student draws a problem, and the picture shows only what they have found", async ({ page, tutor }) => {
  await page.goto(`${site}#/practise/draw-bakery`);
  const picture = page.locator("figure svg");
  const type = async (...values) => {
    await page.locator("[data-box]").first().focus();
    for (const [at, value] of values.entries()) {
      await page.keyboard.type(value);
      await page.keyboard.press(at + 1 < values.length ? "Tab" : "Enter");
    }
  };
  await expect(picture).toHaveAccessibleName("Lines drawn so far: none.");
  await type("6", "0", "0", "12");
  await tutor.button("On and above the line").press("Enter");
  await expect(tutor.feedback).toHaveAttribute("data-code", "wrong-side");
  await tutor.button("On and below the line").press("Enter");

  // The second line is clicked in at (8, 0) and (3, 5), found from the numbers on the axes.
  const tick = (value) => picture.locator("text.tick", { hasText: new RegExp(`^${value}$`) }).boundingBox();
  const [two, four, eight, five] = await Promise.all([2, 4, 8, 5].map(tick));
  const axis = await picture.locator("polyline.axis").first().boundingBox();
  await page.mouse.click(eight.x + eight.width / 2, axis.y);
  await page.mouse.click((two.x + four.x + four.width) / 2, five.y + five.height / 2);
  await expect(picture.locator(".placed")).toHaveCount(2);
  await tutor.button("Check").click();
  await tutor.button("On and below the line").press("Enter");
  await expect(picture).toHaveAccessibleName("Lines drawn so far: flour, oven.");
  await expect(picture.locator(".region")).toHaveAttribute("points", "");

  await tutor.button("A bounded polygon").press("Enter");
  await expect(picture.locator(".vertex, .contour")).toHaveCount(0);
  await page.keyboard.type("(0,0), (6,0), (4,4), (0,8)");
  await page.keyboard.press("Control+Enter");
  await expect(page.locator("[data-contour]")).toHaveText("Contour of z");
  await tutor.button("One optimal point").press("Enter");
  await type("4", "4", "36");
  await expect(picture).toHaveAccessibleName(/a polygon.*\(4, 4\) is optimal/);
  await expect(page.locator("[data-contour]")).toHaveText("Contour z = 36");
});

const drawing = (problem) => `<pivot-tutor>task: graphical\nproblem: ${problem}</pivot-tutor>`;

test("a far line leaves the region large enough to click in", async ({ page, tutor, embed }) => {
  await embed(drawing("max 70t+40c; 3t+2c<=30; 5t+2c<=40; c<=200"));
  const picture = page.locator("figure svg");
  const axis = await picture.locator("polyline.axis").last().boundingBox();
  const fifteen = await picture.locator("text.tick", { hasText: /^15$/ }).boundingBox({ timeout: 2000 });
  await page.mouse.click(axis.x, fifteen.y + fifteen.height / 2);
  await expect(page.locator('[data-box="0,0"]')).toHaveValue("0");
  await expect(page.locator('[data-box="0,1"]')).toHaveValue("15");
  await tutor.button("Solve the rest").click();
  await expect(page.locator("[data-beyond]")).toHaveText(/Outside the picture: r\s*3/);
  expect((await picture.locator(".region").boundingBox()).height).toBeGreaterThan(axis.height / 3);
});

test("long numbers and names on the axes are whole, with x across", async ({ page, tutor, embed }) => {
  for (const problem of ["max 3tables+2chairs; tables+chairs<=3000000", "max 3y+2x; x+2y<=8e12"]) {
    await embed(drawing(problem));
    await tutor.button("Solve the rest").click();
    const frame = await page.locator("figure svg").boundingBox();
    for (const text of await page.locator("figure text").all()) {
      const { x, width } = await text.boundingBox();
      expect(Math.min(x - frame.x, frame.x + frame.width - x - width), await text.textContent()).toBeGreaterThan(-1);
    }
  }
  const left = async (name) => (await page.locator("text.name", { hasText: name }).boundingBox()).x;
  expect(await left("x")).toBeGreaterThan(await left("y"));
});

test("a contour through the origin has the value 0", async ({ page, tutor, embed }) => {
  await embed(drawing("max 2x+y; x-y<=2; x+2y>=4; -2x+y<=3"));
  await tutor.button("Solve the rest").click();
  await expect(page.locator("[data-contour]")).toHaveText("Contour z ≈ 0");
});
