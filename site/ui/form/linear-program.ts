/** How a linear program is typed and generated. */

import { html, nothing } from "lit";
import { fitsByHand } from "../../core/exercise-file/check.ts";
import { say } from "../messages.ts";
import { menu, tickBox } from "./inputs.ts";
import { degeneracyBoxes, endingMenu, sizeBoxes } from "./recipe-fields.ts";
import type { ProblemForm } from "./task-form.ts";

const formatWords = {
  "": say("program.from-text"),
  text: say("program.format.text"),
  tableau: say("program.format.tableau"),
  lp: say("program.format.lp"),
  lpsolve: say("program.format.lpsolve"),
  mps: say("program.format.mps"),
};
const directionWords = {
  "": say("program.from-text"),
  min: say("program.direction.min"),
  max: say("program.direction.max"),
};
const sizeWords = { rows: say("program.rows"), columns: say("program.columns"), pivots: say("program.pivots") };
const stageWords = {
  "": say("program.stage.any"),
  simplex: say("program.stage.simplex"),
  "dual-simplex": say("program.stage.dual-simplex"),
  "phase-1": say("program.stage.phase-1"),
  "phase-0": say("program.stage.phase-0"),
};

export const linearProgram: ProblemForm = {
  kind: "linear-program",
  help: say("program.help"),

  readingFields: ({ exercise, fields }) =>
    exercise.problem === undefined
      ? nothing
      : html`${menu(say("program.format"), fields.field("problemFormat"), formatWords)}
        ${menu(say("program.direction"), fields.field("direction"), directionWords)}`,

  recipeFields: (recipe, seedBox) => html`${sizeBoxes(recipe, sizeWords)}${seedBox}
    ${endingMenu(recipe, ["optimal", "unbounded", "infeasible"])}
    ${menu(say("program.stage"), recipe.field("stage"), stageWords)}
    <div>${degeneracyBoxes(recipe)}${tickBox(say("program.mixed-signs"), recipe.field("mixedSigns"))}</div>`,

  names(engine, exercise) {
    const reading = engine.read(exercise);
    if (!fitsByHand(reading)) return null;
    const { variables, constraints } = reading.problem;
    return {
      variables: variables.map(({ name }) => name),
      rows: constraints.map(({ name }) => name),
      equations: constraints.flatMap(({ name, relation }) => (relation === "=" ? name : [])),
    };
  },

  answer: (engine, { problem, problemFormat, direction }) =>
    engine.solve({ problem, problemFormat, direction }).words.summary,
};
