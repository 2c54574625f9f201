import { expect } from "@playwright/test";
import { site, test } from "../support/page.js";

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
