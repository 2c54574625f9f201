import { dump } from "js-yaml";
import { type Assignment, fileData } from "./formats.ts";

/** As YAML that readExerciseFile() gives back unchanged. */
export function writeExerciseFile(assignment: Assignment): string {
  return dump(fileData(assignment), { lineWidth: -1, noRefs: true, skipInvalid: true });
}
