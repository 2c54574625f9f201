import { expect } from "@playwright/test";
import { site, test } from "../../support/page.js";

test("the picture follows the run, and shows where a pivot would land", async ({ page, tutor }) => {
  await page.goto(`${site}#/practise/pottery`);
  const picture = page.getByRole("img");
  await expect(picture).toHaveAccessibleName(/a polygon.*\(4, 2\).*solution is \(0, 0\), which is feasible/);
  await tutor.cell("2,1").hover();
  await expect(page.locator("[data-landing]")).toHaveAttribute("data-landing", "(8, 0)");
  await tutor.cell("1,1").click();
  await expect(picture).toHaveAccessibleName(/solution is \(5, 0\)/);
  await expect(page.locator("[data-contour]")).toHaveText("Contour z = 20");
  await tutor.button("Undo").click();
  await expect(picture.locator(".visited")).toHaveCount(1);
});

test("the contour is dragged, or moved by keyboard, and snaps to a vertex", async ({ page }) => {
  await page.goto(`${site}#/practise/pottery`);
  const centre = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  await page.mouse.move(...(await centre(page.locator(".visited"))));
  await page.mouse.down();
  await page.mouse.move(...(await centre(page.locator(".vertex").first())), { steps: 3 });
  await page.mouse.up();
  await expect(page.locator("[data-contour]")).toHaveText("Contour z = 22");
  for (let presses = 0; presses < 3; presses++) await page.getByRole("slider").press("ArrowRight");
  await expect(page.locator("[data-contour]")).toHaveText(/≈\s+2[23]/);
});

test("infeasible basic solutions are hollow, and whole-number points can be shown", async ({ page, embed, tutor }) => {
  await page.goto(`${site}#/practise/breakfast`);
  await tutor.button("Solve the rest").click();
  await expect(page.getByRole("img")).toHaveAccessibleName(/region is unbounded/);
  await expect(page.locator(".visited.hollow")).toHaveCount(2);

  await embed("<pivot-tutor>max 5x + 8y; x + y <= 6; 5x + 9y <= 45</pivot-tutor>");
  await page.getByLabel("Whole-number points").check();
  await expect(page.locator("figcaption")).toContainText("The best is (0, 5), with z = 40.");
});
