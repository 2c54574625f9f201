/** Where an embedded exercise keeps its state and reports its score. */

export interface Listener {
  /**
   * State has come that connect() did not give; null if there is none. It is `late` if it was read before
   * the moves made since connect(), and so may be older than they are.
   */
  found(state: string | null, late: boolean): void;
  /** The host has since said that it could not do it. */
  failed(what: "load" | "save"): void;
}

export interface Result {
  /** From 0 to 1. */
  score: number;
  finished: boolean;
}

export interface Host {
  /** The student's id, if the host knows it. */
  readonly student?: string;
  /** What the student should know before they begin. */
  readonly caution?: string;
  /** Whether a course is known to get the score. */
  readonly reports: boolean;
  /** Whether starting again is the student's own affair. A gradebook counts attempts itself. */
  readonly restarts: boolean;
  /** Gives the saved state, if it can be had at once. The listener is told of more until the signal aborts. */
  connect(listener: Listener, signal: AbortSignal): string | null;
  /**
   * Keeps the state and reports the result, as far as it can; either may be null. Gives a sentence for the
   * student if something was not saved.
   */
  save(state: string | null, result: Result | null): string | null;
}

export const notTaken = "Your course did not take your last move or its score. The next move will try again.";
