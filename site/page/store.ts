/** What the page keeps in the browser. Each record is JSON with a format number. */

const prefix = "pivot-tutor:";
const format = 1;

export class Store {
  /** Everything written on this visit that the browser did not take, so that it lasts until the page closes. */
  readonly #unsaved = new Map<string, object>();
  /** Records that could not be read. They may be someone's work, so they are not overwritten. */
  readonly #untouchable = new Set<string>();
  readonly #warn: (message: string) => void;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  read<Value extends object>(key: string, isSound: (record: Partial<Value>) => boolean): Value | null {
    const unsaved = this.#unsaved.get(key);
    if (unsaved) return unsaved as Value;
    let text: string | null;
    try {
      text = localStorage.getItem(prefix + key);
    } catch {
      return null;
    }
    if (text === null) return null;
    try {
      const record = JSON.parse(text);
      if (record.format === format && isSound(record)) return record as Value;
    } catch {
      // Damaged text is treated like a damaged record.
    }
    this.protect(key);
    return null;
  }

  /** Calls back with the key of each record that another tab writes. */
  watch(changed: (key: string) => void): void {
    window.addEventListener("storage", ({ key, newValue }) => {
      if (newValue !== null && key?.startsWith(prefix)) changed(key.slice(prefix.length));
    });
  }

  protect(key: string): void {
    if (this.#untouchable.has(key)) return;
    this.#untouchable.add(key);
    this.#warn(
      "Something saved in this browser is damaged or from a newer Pivot Tutor. It is left as it is, and not saved over.",
    );
  }

  write(key: string, value: object): void {
    this.#unsaved.set(key, value);
    if (this.#untouchable.has(key)) return;
    try {
      localStorage.setItem(prefix + key, JSON.stringify({ ...value, format }));
      this.#unsaved.delete(key);
    } catch {
      this.#warn(
        "This browser's storage is full or blocked. Your work will last only until you close or reload the page.",
      );
    }
  }

  /** Writes at the student's own wish, even over a record that could not be read. */
  replace(key: string, value: object): void {
    this.#untouchable.delete(key);
    this.write(key, value);
  }
}
