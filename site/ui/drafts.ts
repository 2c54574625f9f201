/** What a student has entered in one exercise and not yet sent. It is no move, but it is saved with the moves. */

import type { SavedDrafts } from "../core/exercise-file/index.ts";

/** An answer that has been accepted is kept for a few steps, so that Undo shows it again. */
const mostSpent = 8;
const mostOpen = 50;

/** Of each draft, the later version. */
export function mergedDrafts(one: SavedDrafts = {}, other: SavedDrafts = {}): SavedDrafts {
  const later = Object.entries(other).filter(([key, { time }]) => time >= (one[key]?.time ?? 0));
  const all = Object.entries({ ...one, ...Object.fromEntries(later) }).sort(([, a], [, b]) => a.time - b.time);
  const spent = all.filter(([, draft]) => draft.spent).slice(-mostSpent);
  return Object.fromEntries([...spent, ...all.filter(([, draft]) => !draft.spent).slice(-mostOpen)]);
}

export function openDrafts(drafts: SavedDrafts = {}): SavedDrafts {
  return Object.fromEntries(Object.entries(drafts).filter(([, { spent }]) => !spent));
}

/** The part with those of the drafts that are open, and with no such field if none is. */
export function withOpenDrafts<Part extends object>(part: Part, saved?: SavedDrafts): Part {
  const drafts = openDrafts(saved);
  return Object.keys(drafts).length > 0 ? { ...part, drafts } : part;
}

interface DraftStore {
  saved: SavedDrafts;
  changed(): void;
}

export class Drafts {
  readonly #store: DraftStore;
  readonly #prefix: string;

  constructor(store: DraftStore = { saved: {}, changed: () => {} }, prefix = "") {
    this.#store = store;
    this.#prefix = prefix;
  }

  get saved(): SavedDrafts {
    return this.#store.saved;
  }

  /** It may come from a link or a file, so its shape must be checked. */
  get(key: string): unknown {
    return this.saved[this.#prefix + key]?.value;
  }

  set(key: string, value: unknown): void {
    this.#put(key, { value });
    this.#store.changed();
  }

  /** The answer has been accepted. That is saved with its move. */
  spend(key: string): void {
    const value = this.get(key);
    if (value !== undefined) this.#put(key, { value, spent: true });
  }

  /** For an exercise that is played inside this one. */
  within(name: string): Drafts {
    return new Drafts(this.#store, `${this.#prefix}${name}/`);
  }

  #put(key: string, draft: Omit<SavedDrafts[string], "time">): void {
    // A clock that is set back must not make this version the earlier one.
    const time = Math.max(Date.now(), ...Object.values(this.saved).map((each) => each.time + 1));
    this.#store.saved = mergedDrafts(this.saved, { [this.#prefix + key]: { ...draft, time } });
  }
}
