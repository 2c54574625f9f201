export { type HandedIn, handedIn, mostArchiveBytes } from "./files.ts";
export { commonMistakes, gradebookCsv, type Mistake } from "./gradebook.ts";
export { type Flag, flagWords, type Grade, Grader, isGrade, type Result } from "./grader.ts";
export { percent } from "./percent.ts";
export type { Replay, ReplayedMove } from "./replay.ts";
