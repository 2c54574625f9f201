export { csvText } from "./csv.ts";
export { type HandedIn, handedIn, mostArchiveBytes } from "./files.ts";
export { commonMistakes, flagWords, gradebookCsv, type Mistake } from "./gradebook.ts";
export { type Flag, type Grade, Grader, isGrade, type PartGrade, type Result } from "./grader.ts";
export { percent } from "./percent.ts";
export { type Replay, type ReplayedMove, replay } from "./replay.ts";
export { mostSubmissionBytes, type Part as SubmittedPart, readSubmission, type Submitted } from "./submission.ts";
