export { assignmentFrom } from "./assignment.ts";
export { type Assignment, fileData, newerFormat, type WrittenExercise } from "./formats.ts";
export { decodeLink, encodeLink, type Linked, mostLinkCharacters } from "./link.ts";
export { fingerprint } from "./packing.ts";
export { isExerciseFile, readExerciseFile } from "./read.ts";
