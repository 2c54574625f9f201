/** A course that keeps an embedded exercise's state and gets its score. */

export interface Listener {
  /** State has come that connect() did not give. */
  found(state: string): void;
  /** The host could not hand back its state. */
  unread(): void;
  /** What the host says of itself has changed. */
  changed(): void;
  /** The last chance to save. */
  leaving(): void;
}

export interface Result {
  /** From 0 to 1. */
  score: number;
  finished: boolean;
}

export interface Report {
  /** Null if the work is too long to be saved. */
  state: string | null;
  /** Null until the student has moved. */
  result: Result | null;
  /** The student has started again, and so a lower score may take the place of a finished one. */
  restarted: boolean;
  /** The browser has the work, and there is no answer in it yet. */
  canWait: boolean;
}

export interface Host {
  /** The student's id, if the host knows it. */
  readonly student?: string;
  /** Whether the course is known to keep the work and the score. */
  readonly reports: boolean;
  /** Where the course counts attempts: whether this launch begins one. */
  readonly attempt?: "new" | "resumed";
  /** Of the state. */
  readonly mostCharacters: number;
  /** Why the last report was not taken whole, in words for the student. */
  readonly trouble: string | null;
  /** Gives the saved state, if it can be had at once. The listener is told of more until the signal aborts. */
  connect(listener: Listener, signal: AbortSignal): string | null;
  save(report: Report): void;
}
