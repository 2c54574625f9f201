export { assignmentFrom } from "./assignment.ts";
export { checkExercise, readChecked, sampleOf } from "./check.ts";
export { type Assignment, fileData, newerFormat, type WrittenExercise } from "./formats.ts";
export { decodeLink, encodeLink, type Linked, mostLinkCharacters } from "./link.ts";
export { fingerprint, pack } from "./packing.ts";
export { isExerciseFile, readExerciseFile } from "./read.ts";
export { decodeState, encodeState, termsOf, type Work } from "./saved-state.ts";
export { isUsed } from "./used.ts";
export { writeExerciseFile } from "./write.ts";
