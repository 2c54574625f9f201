import { expect, test } from "@playwright/test";
import { withStep } from "../../../site/app/teach/history.ts";

test("text that was replaced outlasts any number of later steps of typing", () => {
  const texts = ["A whole exercise that New took the place of"];
  for (let length = 1; length <= 500; length++) texts.push("x".repeat(length));
  const { past } = texts.reduce((history, text) => withStep(history, { text }), { past: [], future: [] });
  expect(past.map(({ text }) => text)).toEqual([texts[0], ...texts.slice(-99)]);
});
