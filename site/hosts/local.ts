import type { Host, Listener } from "./host.ts";

/** The browser's own storage. A sandboxed frame throws at the very mention of it. */
export class LocalHost implements Host {
  readonly reports = false;
  readonly restarts = true;
  readonly caution: string | undefined;
  readonly #key: string;

  constructor(name: string, caution?: string) {
    // Apart from the records of the site, which may share this origin.
    this.#key = `pivot-tutor-element:${name}`;
    this.caution = caution;
  }

  connect(listener: Listener, signal: AbortSignal): string | null {
    const changed = ({ key, newValue }: StorageEvent): void => {
      if (key === this.#key && newValue !== null) listener.found(newValue, false);
    };
    window.addEventListener("storage", changed, { signal });
    try {
      return localStorage.getItem(this.#key);
    } catch {
      return null;
    }
  }

  save(state: string | null): string | null {
    try {
      if (state !== null) localStorage.setItem(this.#key, state);
      return null;
    } catch {
      return "This browser's storage is full or blocked, so your work will be gone when you leave this page.";
    }
  }
}
