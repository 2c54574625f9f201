/** The student's own problems that were started. Their work is saved, and this is the way back to it. */

import type { Store } from "../../element/saving/store.ts";
import { type EnteredProblem, isEnteredProblem, problemOf } from "./entered-problem.ts";

export interface EarlierProblems {
  /** The latest first. Saved records have this name for the field. */
  drafts: EnteredProblem[];
}

const mostProblems = 20;
/** A larger problem came from a file, and twenty of them would fill the storage. */
const mostCharacters = 10_000;

export const isEarlierProblems = ({ drafts: problems }: Partial<EarlierProblems>): boolean =>
  Array.isArray(problems) && problems.every((each) => isEnteredProblem(each ?? {}));

export const earlierProblems = (store: Store): EnteredProblem[] =>
  store.read<EarlierProblems>("earlier", isEarlierProblems)?.drafts ?? [];

/** Each problem once, as it was last started. */
export function withoutRepeats(problems: EnteredProblem[]): EarlierProblems {
  const texts = problems.map((each) => problemOf(each).problem);
  return { drafts: problems.filter((_, at) => texts.indexOf(texts[at] ?? "") === at).slice(0, mostProblems) };
}

export function keepProblem(store: Store, entered: EnteredProblem): void {
  if (JSON.stringify(entered).length <= mostCharacters)
    store.write("earlier", withoutRepeats([entered, ...earlierProblems(store)]));
}
