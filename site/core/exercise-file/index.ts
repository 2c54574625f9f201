export { assignmentFrom } from "./assignment.ts";
export { checkExercise, readChecked, sampleOf } from "./check.ts";
export { type Assignment, fileData, newerFormat, type WrittenExercise } from "./formats.ts";
export { decodeLink, encodeLink } from "./link.ts";
export { fingerprint, pack, unpack } from "./packing.ts";
export { isExerciseFile, readExerciseFile } from "./read.ts";
export {
  decodeState,
  draftsFrom,
  encodeState,
  isPartWork,
  type PartWork,
  requireFewMoves,
  type SavedDrafts,
  termsOf,
  type Work,
  workFrom,
} from "./saved-state.ts";
export { isUsed } from "./used.ts";
export { writeExerciseFile } from "./write.ts";
