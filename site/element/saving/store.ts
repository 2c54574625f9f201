/** What the site and the element keep in the browser. Each record is JSON with a format number. */

const prefix = "pivot-tutor:";
export const format = 1;

/** Why something is not being saved. */
export type Trouble = "unreadable" | "no-room";

/** A sandboxed frame throws at the very mention of the storage. */
function stored(key: string, start = prefix): string | null {
  try {
    return localStorage.getItem(start + key);
  } catch {
    return null;
  }
}

function namesAfter(start: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((name) => (name.startsWith(start) ? name.slice(start.length) : []));
  } catch {
    return [];
  }
}

/** A sandboxed frame may be refused one. */
function channelToOtherTabs(): BroadcastChannel | null {
  try {
    return new BroadcastChannel("pivot-tutor");
  } catch {
    return null;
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
  /** What the browser did not take, from this tab or another, and the stored text that it was to replace. */
  readonly #unsaved = new Map<string, { record: object; over: string | null }>();
  /** Records that could not be read. They may be someone's work, so they are not overwritten. */
  readonly #untouchable = new Set<string>();
  readonly #watchers = new Set<(key: string) => void>();
  /** Carries to the other tabs what the storage would not take. */
  readonly #channel = channelToOtherTabs();
  warn: (trouble: Trouble) => void = () => {};

  constructor() {
    window.addEventListener("storage", ({ key, newValue }) => {
      if (newValue !== null && key?.startsWith(prefix)) this.#announce(key.slice(prefix.length));
    });
    // A page that the back button brings out of the browser's cache has heard of nothing meanwhile.
    window.addEventListener("pageshow", ({ persisted }) => {
      for (const key of persisted ? namesAfter(prefix) : []) this.#announce(key);
    });
    this.#channel?.addEventListener("message", ({ data: { key, text, over } }) => {
      const record = parsed(text);
      if (!record) return;
      this.#unsaved.set(key, { record, over });
      this.#announce(key);
    });
  }

  read<Value extends object>(key: string, isSound: (record: Partial<Value>) => boolean): Value | null {
    const record = this.peek(key, isSound);
    if (!record && stored(key) !== null) this.protect(key);
    return record;
  }

  /** The same, but a record that cannot be read is passed over without a word. */
  peek<Value extends object>(key: string, isSound: (record: Partial<Value>) => boolean): Value | null {
    return (this.#waiting(key) ?? parsed(stored(key) ?? "", isSound)) as Value | null;
  }

  /** While a record is not saved, another tab may have stored its own. */
  copies<Value extends object>(key: string, isSound: (record: Partial<Value>) => boolean): Value[] {
    const unsaved = this.#unsaved.get(key)?.record;
    const both = unsaved
      ? [this.isProtected(key) ? null : parsed(stored(key) ?? "", isSound), unsaved]
      : [this.read(key, isSound)];
    return both.filter((each) => each !== null) as Value[];
  }

  /** It differs whenever the record does. */
  version(key: string): string {
    return `${stored(key)}${JSON.stringify(this.#unsaved.get(key))}`;
  }

  /** What follows `start` in the names of the storage that are not the store's. */
  namesAfter(start: string): string[] {
    return namesAfter(start);
  }

  /** Moves such an entry into the store, unless that has the record already. If `convert` throws, it moves as it is. */
  adopt(name: string, key: string, convert: (text: string) => object): void {
    const text = stored(name, "");
    if (text === null || stored(key) !== null || this.#unsaved.has(key)) return;
    try {
      this.write(key, convert(text));
    } catch {
      this.#put(key, text);
    }
    if (stored(key) !== null) localStorage.removeItem(name);
  }

  keys(): string[] {
    return [...new Set([...namesAfter(prefix), ...this.#unsaved.keys()])].sort();
  }

  /** Whether the last write of this record will outlast the page. */
  isSaved(key: string): boolean {
    return !this.#waiting(key);
  }

  /** Tries once more to save what could not be, and gives the keys that are still not saved. */
  saveTheRest(): string[] {
    for (const [key, { record }] of [...this.#unsaved]) if (this.#waiting(key)) this.write(key, record);
    return [...this.#unsaved.keys()].filter((key) => this.#waiting(key));
  }

  /** A record that was not saved gives way to one that another tab has saved since. */
  #waiting(key: string): object | undefined {
    const unsaved = this.#unsaved.get(key);
    return unsaved && (unsaved.over === stored(key) || this.isProtected(key)) ? unsaved.record : undefined;
  }

  /** Calls back with the key of each record that another tab writes. */
  watch(changed: (key: string) => void, signal?: AbortSignal): void {
    this.#watchers.add(changed);
    signal?.addEventListener("abort", () => this.#watchers.delete(changed));
  }

  #announce(key: string): void {
    for (const changed of [...this.#watchers]) changed(key);
  }

  isProtected(key: string): boolean {
    return this.#untouchable.has(key);
  }

  protect(key: string): void {
    if (this.#untouchable.has(key)) return;
    this.#untouchable.add(key);
    this.warn("unreadable");
  }

  write(key: string, value: object): void {
    const over = stored(key);
    this.#unsaved.set(key, { record: value, over });
    // A newer Pivot Tutor in another tab may have written it since it was read.
    if (over !== null && !parsed(over)) this.protect(key);
    const text = JSON.stringify({ ...value, format });
    if (!this.#untouchable.has(key) && this.#put(key, text)) this.#unsaved.delete(key);
    else this.#channel?.postMessage({ key, text, over });
  }

  /** Writes at the student's own wish. A record that could not be read is set aside first. */
  replace(key: string, value: object): void {
    this.setAside(key);
    this.write(key, value);
  }

  remove(key: string): void {
    this.#unsaved.delete(key);
    if (!this.#untouchable.has(key) && stored(key) !== null) localStorage.removeItem(prefix + key);
  }

  /** Moves every record that could not be read out of the way, so that saving can go on. */
  setAsideUnreadable(): void {
    for (const key of [...this.#untouchable]) {
      this.setAside(key);
      const waiting = this.#unsaved.get(key);
      if (waiting) this.write(key, waiting.record);
    }
  }

  setAside(key: string): void {
    if (!this.#untouchable.has(key)) return;
    const text = stored(key);
    if (text !== null && !this.#put(`aside:${Date.now()}:${key}`, JSON.stringify({ text, format }))) return;
    this.#untouchable.delete(key);
    if (text !== null) localStorage.removeItem(prefix + key);
  }

  #put(key: string, text: string): boolean {
    try {
      localStorage.setItem(prefix + key, text);
      return true;
    } catch {
      this.warn("no-room");
      return false;
    }
  }
}

let shared: Store | undefined;

/** The one store of this page. */
export function browserStore(): Store {
  shared ??= new Store();
  return shared;
}
