/** What the npm package exports. */

export * from "../../wasm/index.ts";
export { type Assignment, readChecked as readAssignment, type WrittenExercise } from "./exercise-file/index.ts";
export { type Recipe, realise } from "./generating.ts";
export {
  commonMistakes,
  type Flag,
  type Grade,
  Grader,
  gradebookCsv,
  type HandedIn,
  isGrade,
  type Mistake,
  type Replay,
  type Result,
} from "./grading/index.ts";
export { loadEngine } from "./load-engine.ts";
