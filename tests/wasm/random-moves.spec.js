import { expect, test } from "@playwright/test";
import { exercises } from "../../site/app/practise/set-exercises.ts";
import { skillAtFault } from "../../site/app/practise/skills/skills.ts";
import { seeded } from "../support/problems.js";
import { loadEngine } from "../support/project.js";

const rounds = Number(process.env.ROUNDS ?? 1);
const layouts = ["standard", "textbook", "bottom", "extended", "dictionary"];
const values = ["0", "1", "-1", "2", "3", "1/2", "0.33", "M", "2-M", "inf", "-inf", "10"];
const texts = ["", "x1 <= 4", "max x1 + x2\nx1 + x2 <= 4", "min y1\ny1 >= 1", "0 1 2\n3 4 5", "x1 = 2", "= ="];

/** A student who does anything at all, in the shape that is asked for and out of it. */
function studentWith(seed) {
  const between = seeded(seed + 1);
  const below = (count) => between(0, count - 1);
  const oneOf = (list) => list[below(list.length)];
  const cell = () => [below(5), below(6)];
  const listOf = (make) => Array.from({ length: below(7) }, make);
  const anything = () =>
    oneOf([
      cell,
      () => listOf(cell),
      () => oneOf(values),
      () => listOf(() => oneOf(values)),
      () => below(5),
      () => null,
    ])();
  const filledIn = (form) => {
    if (form?.kind === "grid") return form.rows.map(() => form.columns.map(() => oneOf(values)));
    if (form?.kind === "text") return oneOf(texts);
    if (form?.kind !== "choice") return anything();
    return form.several ? form.options.filter(() => below(2)).map(({ value }) => value) : oneOf(form.options).value;
  };
  return ({ state: { question }, progress }) =>
    oneOf([
      ...Array(4).fill(() => ({ auto: true })),
      ...Array(4).fill(() => (question ? { answer: filledIn(question.form) } : { pivot: cell() })),
      () => ({ answer: anything() }),
      () => ({ hint: true }),
      () => ({ hint: true }),
      () => ({ undo: true }),
      () => ({ redo: true }),
      () => ({ [oneOf(["enter", "leave"])]: below(6) }),
      () => ({ pivot: cell(), arithmetic: oneOf(["tableau", "operations", "q"]) }),
      () => ({ declare: oneOf(["optimal", "unbounded", "infeasible", "feasible", "redundant"]), row: below(5) }),
      () => ({ fill: progress.stepKinds.filter(() => below(6) === 0) }),
    ])();
}

const standing = (session) =>
  JSON.stringify([session.stateAfter(session.progress.steps), session.progress, session.feedback]);

test("under random moves, undos and reloads no task breaks, and replay gives the same state", async () => {
  test.setTimeout(120_000 * rounds);
  const engine = await loadEngine();
  for (let seed = 0; seed < rounds * exercises.length; seed++) {
    const exercise = { layout: layouts[seed % 5], ...exercises[seed % exercises.length] };
    const nextMove = studentWith(seed);
    let session = engine.open(exercise);
    for (let count = 1; count <= 45; count++) {
      const move = nextMove(session);
      const where = `${exercise.id}, seed ${seed}, move ${count}: ${JSON.stringify(move)}`;
      const before = standing(session);
      try {
        const feedback = session.play(move);
        const { verdict } = feedback;
        const judged = { exercise, move, feedback, step: session.step };
        if (verdict === "wrong" && exercise.method !== "free" && skillAtFault(judged).length === 0)
          throw new Error(`the mistake ${feedback.code} belongs to no skill`);
        if (move.auto && verdict === "wrong") throw new Error("the tutor's own step is wrong");
        session.workingAfter(session.progress.steps);
      } catch (error) {
        const isRefusal = error.name === "InputError" && error.code !== "internal" && !move.auto && !move.hint;
        if (!isRefusal || standing(session) !== before) throw new Error(where, { cause: error });
      }
      if (count % 15 > 0) continue;
      const reloaded = engine.open(exercise, JSON.parse(JSON.stringify(session.moves)));
      expect(standing(reloaded), where).toBe(standing(session));
      session.close();
      session = reloaded;
    }
    session.close();
  }
});
