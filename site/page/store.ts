/** What the page keeps in the browser. Each record is JSON with a format number. */

const prefix = "pivot-tutor:";
export const format = 1;

/** Why something is not being saved. */
export type Trouble = "unreadable" | "no-room";

function stored(key: string): string | null {
  try {
    return localStorage.getItem(prefix + key);
  } catch {
    return null;
  }
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
  } catch {
    return [];
  }
}

function parsed(text: string, isSound: (record: object) => boolean = () => true): object | null {
  try {
    const record = JSON.parse(text);
    return record.format === format && isSound(record) ? record : null;
  } catch {
    return null;
  }
}

export class Store {
  /** Everything written on this visit that the browser did not take, so that it lasts until the page closes. */
  readonly #unsaved = new Map<string, object>();
  /** Records that could not be read. They may be someone's work, so they are not overwritten. */
  readonly #untouchable = new Set<string>();
  readonly #warn: (trouble: Trouble) => void;

  constructor(warn: (trouble: Trouble) => void) {
    this.#warn = warn;
  }

  read<Value extends object>(key: string, isSound: (record: Partial<Value>) => boolean): Value | null {
    const unsaved = this.#unsaved.get(key);
    if (unsaved) return unsaved as Value;
    const text = stored(key);
    if (text === null) return null;
    const record = parsed(text, isSound);
    if (!record) this.protect(key);
    return record as Value | null;
  }

  keys(): string[] {
    return [...new Set([...storedKeys(), ...this.#unsaved.keys()])].sort();
  }

  /** Whether the last write of this record will outlast the page. */
  isSaved(key: string): boolean {
    return !this.#unsaved.has(key);
  }

  /** Tries once more to save what could not be, and gives the keys that are still not saved. */
  saveTheRest(): string[] {
    for (const [key, value] of [...this.#unsaved]) this.write(key, value);
    return [...this.#unsaved.keys()];
  }

  /** Calls back with the key of each record that another tab writes. */
  watch(changed: (key: string) => void): void {
    window.addEventListener("storage", ({ key, newValue }) => {
      if (newValue !== null && key?.startsWith(prefix)) changed(key.slice(prefix.length));
    });
    // A page that the back button brings out of the browser's cache has heard of nothing meanwhile.
    window.addEventListener("pageshow", ({ persisted }) => {
      for (const key of persisted ? storedKeys() : []) changed(key);
    });
  }

  protect(key: string): void {
    if (this.#untouchable.has(key)) return;
    this.#untouchable.add(key);
    this.#warn("unreadable");
  }

  write(key: string, value: object): void {
    this.#unsaved.set(key, value);
    // A newer Pivot Tutor in another tab may have written it since it was read.
    const before = stored(key);
    if (before !== null && !parsed(before)) this.protect(key);
    if (!this.#untouchable.has(key) && this.#put(key, value)) this.#unsaved.delete(key);
  }

  /** Writes at the student's own wish. A record that could not be read is set aside first. */
  replace(key: string, value: object): void {
    this.#setAside(key);
    this.write(key, value);
  }

  remove(key: string): void {
    this.#unsaved.delete(key);
    if (!this.#untouchable.has(key) && stored(key) !== null) localStorage.removeItem(prefix + key);
  }

  /** Moves every record that could not be read out of the way, so that saving can go on. */
  setAsideUnreadable(): void {
    for (const key of [...this.#untouchable]) {
      this.#setAside(key);
      const waiting = this.#unsaved.get(key);
      if (waiting) this.write(key, waiting);
    }
  }

  #setAside(key: string): void {
    if (!this.#untouchable.has(key)) return;
    const text = stored(key);
    if (text !== null && !this.#put(`aside:${Date.now()}:${key}`, { text })) return;
    this.#untouchable.delete(key);
    if (text !== null) localStorage.removeItem(prefix + key);
  }

  #put(key: string, value: object): boolean {
    try {
      localStorage.setItem(prefix + key, JSON.stringify({ ...value, format }));
      return true;
    } catch {
      this.#warn("no-room");
      return false;
    }
  }
}
