/** The student's own problems that were started. Their work is saved, and this is the way back to it. */

import type { Store } from "../element/saving/store.ts";
import { type Draft, isDraft, problemOf } from "./own-problem/entered-problem.ts";

export interface Earlier {
  /** The latest first. */
  drafts: Draft[];
}

const mostDrafts = 20;
/** A larger problem came from a file, and twenty of them would fill the storage. */
const mostCharacters = 10_000;

export const isEarlier = ({ drafts }: Partial<Earlier>): boolean =>
  Array.isArray(drafts) && drafts.every((draft) => isDraft(draft ?? {}));

export const earlierDrafts = (store: Store): Draft[] => store.read<Earlier>("earlier", isEarlier)?.drafts ?? [];

/** Each problem once, as it was last started. */
export function withoutRepeats(drafts: Draft[]): Earlier {
  const texts = drafts.map((draft) => problemOf(draft).problem);
  return { drafts: drafts.filter((_, at) => texts.indexOf(texts[at] ?? "") === at).slice(0, mostDrafts) };
}

export function keepDraft(store: Store, draft: Draft): void {
  if (JSON.stringify(draft).length <= mostCharacters)
    store.write("earlier", withoutRepeats([draft, ...earlierDrafts(store)]));
}
