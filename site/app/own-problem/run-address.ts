/** A run on the student's own problem has the problem in its address, so no later edit can take its place. */

import type { Exercise } from "../../../wasm/index.ts";
import { decodeLink, encodeLink } from "../../core/exercise-file/index.ts";

/** Beyond this a problem is only solved, never played, and packing it would take long. */
const mostCharacters = 200_000;

/** `path` alone if the exercise does not fit in an address. */
export function runAddress(path: string, exercise: Exercise): string {
  try {
    return exercise.problem.length > mostCharacters ? path : `${path}/${encodeLink(exercise)}`;
  } catch {
    return path;
  }
}

/** The exercise of the address. One without a code stands for the editor's problem, and is given that problem's code. */
export function exerciseAt(path: string, code: string | undefined, inEditor: () => Exercise): Exercise {
  if (code) return decodeLink(code).assignment.exercises[0] as Exercise;
  const exercise = inEditor();
  const address = runAddress(path, exercise);
  history.replaceState(null, "", address);
  return address === path ? exercise : exerciseAt(path, address.slice(path.length + 1), inEditor);
}
