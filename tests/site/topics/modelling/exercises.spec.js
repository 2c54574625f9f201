import { expect, test } from "@playwright/test";
import { loadEngine } from "../../../support/project.js";
import { setExercisesOf } from "../../../support/set-exercises.js";

const modellingExercises = setExercisesOf("modelling");

/** Each story's model in other words than the reference's, written from the story. */
const otherWords = {
  "model-joinery":
    "max profit = 10(7 tables + 4 chairs)\n12 >= chairs\ntables + 0.4 chairs <= 8\n1.5 tables + chairs <= 15",
  "model-porridge": `min 40 nuts + 25 milk + 12 oats; 3 >= oats; 24 <= 5 oats + 8 milk + 6 nuts; 4 oats + 3 nuts >= 10
    30 - oats - 12 milk - 2 nuts >= 0`,
  "model-bronze": `min 6 bells + 5 bearings + 22(500 - bells - bearings)\ntin = 500 - bells - bearings\nbearings <= 300
    0.2 <= (0.25 bells + 0.1 bearings + tin)/500 <= 0.24\n0.02 bells <= 0.01(bells + bearings + tin)`,
  "model-juice": `max 5 blend - 2 apple - pear - 6 cherry\nblend = apple + pear + cherry\nblend <= 1200\napple <= 600
    10 cherry >= blend\npear <= 0.3 blend`,
  "model-harbour": "min 150(x1 + x4) + 120(x2 + x3)\nx1 + x2 >= 8\nx2 + x3 >= 10\nx3 + x4 >= 6\nx1 + x4 >= 3",
  "model-kayaks": `min 400b1 + 420b2 + 460b3 + 15(k1 + k2)\nk1 = b1 - 25\nk2 = b1 + b2 - 85\nb1 + b2 + b3 = 155
    b1, b2, b3 <= 55\nk1, k2 <= 25`,
  "model-gravel": `min 4n1 + 8s1 + 7n2 + 5s2 + 9n3 + 3s3\nn1 = 40 - s1\nn2 = 55 - s2\nn3 = 45 - s3
    50 <= s1 + s2 + s3 <= 70`,
  "model-dairy": `max 14 cheese + 3 yoghurt - bought\n10 cheese + 2 yoghurt + unused = 900 + bought\nbought <= 400
    cheese <= 80\ncheese <= yoghurt/2`,
  "model-shelves": "min x1 + x2 + x3\nx1 + x2/2 >= 25\nx2 + 2x3 >= 45",
};

test("each story accepts its model in other words, and answers a lost row in its own", async () => {
  const engine = await loadEngine();
  expect(modellingExercises.map(({ id }) => id)).toEqual(Object.keys(otherWords));
  for (const exercise of modellingExercises) {
    const session = engine.open(exercise);
    const [objective, ...rows] = exercise.problem.split("\n");
    for (const row of rows) {
      const { code, message } = session.play({
        answer: [objective, ...rows.filter((each) => each !== row)].join("\n"),
      });
      const [words] = [exercise.story.breaches[row.split(":")[0]]].flat().filter((each) => message.includes(each));
      // A row that the others imply is not missed.
      expect(code === "ok" || words, `${exercise.id} without ${row}: ${message}`).toBeTruthy();
      if (code === "ok") session.play({ undo: true });
    }
    expect(session.progress.mistakes).toBeGreaterThan(1);
    expect(session.play({ answer: otherWords[exercise.id] }).code, exercise.id).toBe("ok");
    session.close();
  }
});
