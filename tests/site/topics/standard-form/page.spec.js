import { expect } from "@playwright/test";
import { site, test } from "../../../support/page.js";

test("a student converts a problem their own way, and the work outlasts a change of layout", async ({
  page,
  tutor,
}) => {
  await page.goto(`${site}#/practise/convert-two-free`);
  const send = async (text, code) => {
    await page.locator("textarea").fill(text);
    await page.keyboard.press("Control+Enter");
    await expect(tutor.feedback).toHaveAttribute("data-code", code);
  };
  await send("x = u - w", "free-not-split");
  await send("x = u - w\ny = v - w", "ok");
  await send("min u + 2v - 3w", "ok");
  await send("u - v + a = 6\nu + v - 2w + b = -2", "slack-sign");
  await send("u - v + a = 6\nu + v - 2w - b = -2", "ok");

  const show = (layout) =>
    page.locator("pivot-tutor").evaluate((element, to) => element.setAttribute("layout", to), layout);
  await show("bottom");
  await expect(page.locator('[data-box="2,0"]')).toHaveAccessibleName("z, u");
  await page.locator('[data-box="0,0"]').focus();
  const rows = ["1 0 -1 1 0 6", "-1 2 -1 0 1 2", "-1 3 -2 0 0 0"];
  for (const value of rows.join(" ").split(" ")) {
    await page.keyboard.type(value);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await expect(tutor.feedback).toHaveAttribute("data-verdict", "correct");
  await show("standard");
  await page.reload();
  await expect(page.getByRole("heading", { name: "The first tableau" })).toBeVisible();
});
