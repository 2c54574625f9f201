/** A grade changes only by the student's own work, in a page and in both kinds of course. */

import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { downloaded, exported, problem, test } from "../../support/course.js";
import * as moodle from "../../support/moodle.js";
import { tutorIn } from "../../support/page.js";
import { take } from "../../support/plays.js";
import { run } from "../../support/project.js";
import { runestone } from "../../support/runestone.js";

const address = "https://files.test/exercise.html";
const pivot = { cell: [1, 1] };

async function play(scope, ...steps) {
  for (const step of steps) await take(scope, step);
}

const expectScore = (scope, text) => expect(scope.locator("[data-score]")).toContainText(text);
const expectAttempts = (page, ...wanted) => expect.poll(() => moodle.attempts(page)).toMatchObject(wanted);

async function graded(page, scope) {
  await scope.getByText("Hand in your work").click();
  await scope.getByLabel("Your name or id").fill("Ada");
  const { path } = await downloaded(page, tutorIn(scope).button("Download my submission"));
  const exercise = test.info().outputPath("exercise.yaml");
  return {
    ...run(["grade", exercise, path, "--json"]).json.results[0],
    printed: run(["grade", exercise, path]).stdout,
  };
}

test.describe("in a page", () => {
  test("the score at the first finish stands on the page, in the file and after a reload", async ({ page, web }) => {
    web.files[address] = exported("html", JSON.stringify({ problem }));
    await page.goto(address);
    await play(page, pivot, "Optimal", "Undo");
    await expectScore(page, "Score: 100%");
    await play(page, "Undo", { cell: [2, 1] }, "Solve the rest", "Undo");
    await page.reload();
    await expectScore(page, "Score: 100%");
    expect(await graded(page, page)).toMatchObject({ score: 1, finished: true, mistakes: 0, flags: [] });
  });

  test("the student and the gradebook see the same percentage", async ({ page, web }) => {
    web.files[address] = exported("html", JSON.stringify({ problem, hintCost: 0.325 }));
    await page.goto(address);
    await play(page, "Hint", pivot, "Optimal");
    await expectScore(page, "84%");
    expect(await graded(page, page)).toMatchObject({ score: 0.8375, printed: expect.stringContaining("84%") });
  });

  test("starting again is recorded and flagged, unless the work is brought back", async ({ page, web }) => {
    web.files[address] = exported("html", JSON.stringify({ problem }));
    await page.goto(address);
    const { button } = tutorIn(page);
    await play(page, "Solve the rest");
    await button("Start again").click();
    await page.reload();
    await button("Bring my work back").click();
    expect(await graded(page, page)).toMatchObject({ score: 0, finished: true, flags: [] });
    await button("Start again").click();
    await page.reload();
    await play(page, pivot, "Optimal");
    expect(await graded(page, page)).toMatchObject({ score: 1, flags: ["restarted"] });
  });

  test("a finished run can be brought back until the next one is finished", async ({ page, web }) => {
    web.files[address] = exported("html", JSON.stringify({ problem }));
    await page.goto(address);
    const { button } = tutorIn(page);
    await play(page, pivot, "Optimal");
    for (const step of ["Hint", { cell: [2, 1] }]) {
      await button("Start again").click();
      await play(page, step);
    }
    await page.reload();
    await expectScore(page, "the run that you finished: 100%");
    await button("Bring my work back").click();
    expect(await graded(page, page)).toMatchObject({ score: 1, flags: [] });
  });

  test("a change of student is no way to start again unseen, and the work is found by its name", async ({
    page,
    web,
  }) => {
    web.files[address] = exported("html", JSON.stringify({ problem, restart: false }));
    await page.goto(address);
    const changeStudent = async (...names) => {
      await tutorIn(page).button("Change student").click();
      for (const name of names) {
        await page.getByLabel("Your name or id").fill(name);
        await page.keyboard.press("Enter");
      }
    };
    await play(page, pivot);
    await changeStudent("Ada");
    await page.reload();
    expect(await graded(page, page)).toMatchObject({ score: 0.25, flags: [] });
    await page.reload();
    await changeStudent("x");
    await play(page, "Solve the rest");
    await changeStudent("Ada");
    await play(page, "Optimal");
    expect(await graded(page, page)).toMatchObject({ score: 1, flags: ["shared-browser"] });
  });

  test("work that the browser cannot keep is downloaded whole, and opened again", async ({ page, web }) => {
    web.files[address] = exported("html", JSON.stringify({ problem, task: "dual" }));
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await page.goto(address);
    await play(page, "Hint", { into: "textarea", text: "min 4u + 6v" });
    await expect(page.getByRole("alert")).toContainText("full or blocked");
    const { path } = await downloaded(page, tutorIn(page).button("Download my work"));
    page.on("dialog", (dialog) => dialog.accept());
    await page.reload();
    await page.getByText("Hand in your work").click();
    const other = test.info().outputPath("other.json");
    writeFileSync(other, '{"format": 1, "exercise": "another", "moves": []}');
    await page.getByLabel("Go on from work").setInputFiles(other);
    await expect(page.getByRole("alert")).toContainText("for another exercise");
    await page.getByLabel("Go on from work").setInputFiles(path);
    await expect(page.locator(".question textarea")).toHaveValue("min 4u + 6v");
    await expect(tutorIn(page).feedback).toContainText("Hint 1");
  });
});

test.describe("in Moodle", () => {
  test.beforeEach(({ web }) => moodle.install(web.files, exported("scorm", JSON.stringify({ problem }))));

  test("a preview leaves no grade, and does not use up the attempt", async ({ page }) => {
    await play(await moodle.launch(page, { how: "preview" }), pivot, "Optimal");
    await moodle.exit(page);
    await expectAttempts(page, { status: "browsed", grade: undefined });
    const frame = await moodle.launch(page);
    await expectScore(frame, "Score so far: 0%");
    await play(frame, pivot, "Optimal", "Undo", "Undo", "Solve the rest");
    await expectAttempts(page, { status: "completed", grade: 100 });
  });

  for (const storage of ["free", "full"]) {
    test(`a forgotten tab does not lower the grade, when the storage is ${storage}`, async ({ page, context }) => {
      if (storage === "full") {
        await context.addInitScript(() => {
          if (location.pathname.startsWith("/sco/")) Storage.prototype.setItem = undefined;
        });
      }
      const other = await context.newPage();
      const frame = await moodle.launch(page);
      await expectScore(frame, "0%");
      const forgotten = await moodle.launch(other);
      await expectScore(forgotten, "0%");
      await play(frame, pivot, "Optimal");
      await moodle.exit(page);
      await tutorIn(forgotten).button("Hint").click({ force: true });
      await moodle.exit(other);
      await expectAttempts(page, { status: "completed", grade: 100 });
      await moodle.changeComputer(page);
      await expectScore(await moodle.launch(page), "Score: 100%");
    });
  }

  for (const way of ["going online", "entering again"]) {
    test(`a last move made offline is told, and reaches the gradebook on ${way}`, async ({ page, context }) => {
      const frame = await moodle.launch(page);
      await play(frame, pivot);
      await context.setOffline(true);
      await play(frame, "Optimal");
      await expect(frame.getByRole("alert")).toContainText("You are offline");
      await expectAttempts(page, { status: "incomplete", grade: 25 });
      if (way === "entering again") await moodle.exit(page);
      await context.setOffline(false);
      if (way === "entering again") await moodle.launch(page);
      await expectAttempts(page, { status: "completed", grade: 100 });
      await expect(frame.getByRole("alert")).toHaveCount(0);
      await moodle.changeComputer(page);
      await expectScore(await moodle.launch(page), "Score: 100%");
    });
  }

  test("a new attempt and another student begin with nothing, and an old tab stays in its attempt", async ({
    page,
    context,
  }) => {
    const old = await moodle.launch(page);
    await play(old, { cell: [2, 1] }, pivot, "Optimal");
    const tab = await context.newPage();
    const fresh = await moodle.launch(tab, { how: "new attempt" });
    await expectScore(fresh, "Score so far: 0%");
    await play(old, "Undo");
    await play(fresh, pivot);
    await expectAttempts(page, { status: "completed", grade: 90 }, { status: "incomplete", grade: 25 });
    const core = { student_id: "s2", lesson_status: "incomplete" };
    await expectScore(await moodle.launch(tab, { core, suspend_data: "" }), "Score so far: 0%");
  });

  test("work that came back in part does not lower the score", async ({ page }) => {
    await play(await moodle.launch(page), pivot);
    const [{ state }] = await moodle.attempts(page);
    await moodle.changeComputer(page);
    const core = { lesson_status: "incomplete", "score.raw": "40" };
    await expectScore(await moodle.launch(page, { core, suspend_data: state }), "25%");
    await expectAttempts(page, { grade: 40 });
  });

  test("a hint sends no score, for a tab on another computer may have one", async ({ page }) => {
    await play(await moodle.launch(page), "Hint");
    await moodle.exit(page);
    await expectAttempts(page, { grade: undefined });
  });

  test("looking back offline at a finished run does not use up the next attempt", async ({ page, context }) => {
    const frame = await moodle.launch(page);
    await play(frame, pivot, "Optimal");
    await context.setOffline(true);
    await play(frame, "Undo");
    await moodle.exit(page);
    await context.setOffline(false);
    await expectScore(await moodle.launch(page, { how: "new attempt" }), "Score so far: 0%");
  });

  test("a course that has lost the work keeps its score, and gets the browser's copy", async ({ page }) => {
    await play(await moodle.launch(page), pivot);
    const lost = { core: { lesson_status: "incomplete", "score.raw": "25" }, suspend_data: "" };
    await expectScore(await moodle.launch(page, lost), "25%");
    await moodle.changeComputer(page);
    await play(await moodle.launch(page, lost), "Hint");
    await expectAttempts(page, { grade: 25 });
  });
});

test.describe("in Runestone", () => {
  let book;
  test.beforeEach(async ({ web, context }) => {
    web.files[address] = exported("html", JSON.stringify({ problem }));
    book = await runestone(context, web.files);
  });
  const promise = (frame) => frame.getByText("Your course gets your score");
  const forget = (page) => page.frames()[1].evaluate(() => localStorage.clear());

  test("a book that keeps nothing is promised nothing, and a reload loses nothing", async ({ page }) => {
    book.server.keeps = false;
    let frame = await book.open(page, address);
    await play(frame, pivot);
    frame = await book.open(page, address);
    await expectScore(frame, "25%");
    await frame.getByText("Hand in your work").click();
    await expect(frame.getByText("No course has said that it keeps this work")).toBeVisible();
    await expect(promise(frame)).toHaveCount(0);
  });

  test("neither Undo nor a failed restore lowers the score", async ({ page }) => {
    let frame = await book.open(page, address);
    await play(frame, pivot, "Optimal", "Undo", "Undo");
    await frame.getByText("Hand in your work").click();
    await expect(promise(frame)).toBeVisible();
    expect(book.server.scores.at(-1)).toBe(1);
    book.server.scores.length = 0;

    book.server.failures = Infinity;
    frame = await book.open(page, address);
    await play(frame, "Hint");
    await expect(frame.getByText("This work comes from this browser")).toBeVisible();
    await frame.getByText("Hand in your work").click();
    expect(book.server.scores).toEqual([]);
    await tutorIn(frame).button("Send it again").click();
    await expect.poll(() => book.server.scores).toEqual([1]);

    // On another computer there is no copy. A hint is not reported, and the host is asked again before an answer is.
    await forget(page);
    frame = await book.open(page, address);
    await play(frame, "Hint");
    book.server.failures = 0;
    await play(frame, { cell: [2, 1] });
    await expectScore(frame, "Score: 100%");
    expect(new Set(book.server.scores)).toEqual(new Set([1]));
  });

  test("the next login at a computer gets neither the answers nor the grade of the last", async ({ page }) => {
    const visit = async (states, ...steps) => {
      Object.assign(book.server, { states, scores: [] });
      const frame = await book.open(page, address);
      await play(frame, ...steps);
      await frame.getByText("Hand in your work").click();
      await expect(promise(frame)).toBeVisible();
      return frame;
    };
    const [ada, bo] = [{}, {}];
    await visit(bo, pivot);
    await forget(page);
    await visit(ada, pivot, "Optimal");
    await expectScore(await visit(bo), "Score so far: 25%");
    expect(book.server.scores).toEqual([]);
    await expectScore(await visit(ada), "Score: 100%");

    // The two may be one student, whose course had failed to read.
    const frame = await visit(bo);
    await tutorIn(frame).button("That work is mine").click();
    await expect.poll(() => book.server.scores).toEqual([1]);
  });

  test("work that an outage kept from the host is reported on the next visit", async ({ page }) => {
    const frame = await book.open(page, address);
    await play(frame, pivot);
    await expect.poll(() => book.server.scores).toEqual([0.25]);
    book.server.keeps = false;
    await play(frame, "Optimal");
    await expect.poll(() => book.server.scores).toEqual([0.25, 1]);
    Object.assign(book.server, { keeps: true, scores: [] });
    await book.open(page, address);
    await expect.poll(() => book.server.scores).toEqual([1]);
  });

  test("with no storage, what is typed comes back from the host", async ({ page, web }) => {
    web.files[address] = exported("html", JSON.stringify({ problem, task: "dual" }));
    const open = () => book.open(page, address, 'sandbox="allow-scripts"');
    await (await open()).getByRole("textbox").fill("min 4u");
    await expect.poll(() => Object.keys(book.server.states)).toHaveLength(1);
    await expect((await open()).getByRole("textbox")).toHaveValue("min 4u");
  });
});
