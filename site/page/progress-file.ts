/** Everything that the browser keeps, as one file. Importing adds to what is here, and asks before it replaces. */

import { InputError } from "../../wasm/index.ts";
import { download } from "../element/download.ts";
import type { App } from "./app.ts";
import { isDraft } from "./draft.ts";
import { type Earlier, isEarlier, withoutRepeats } from "./earlier.ts";
import { isSettings } from "./settings.ts";
import { isTries, mergedTries, type Tries } from "./skills/tries.ts";
import { format } from "./store.ts";
import { isWork, type Work } from "./work.ts";

const kind = "pivot-tutor-progress";
const mostMegabytes = 20;

export type Records = [key: string, record: object][];

export function exportProgress({ store }: App): void {
  const records = store.keys().flatMap((key) => {
    const record = store.read(key, () => true);
    return record ? [[key, { ...record, format }]] : [];
  });
  download(`${kind}.json`, JSON.stringify({ format, kind, records: Object.fromEntries(records) }), "application/json");
}

function refuse(code: string, message: string): never {
  throw new InputError({ code, message });
}

/** A FileReader heeds a byte-order mark, which File.text() does not for UTF-16. */
function textOf(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as string);
    reader.onerror = (): void => reject(new InputError({ code: "unreadable", message: "It cannot be read." }));
    reader.readAsText(file);
  });
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function checkOf(key: string): (record: object) => boolean {
  if (key.startsWith("work:")) return isWork;
  if (key === "skills") return isTries;
  if (key === "draft") return isDraft;
  if (key === "earlier") return isEarlier;
  return key === "settings" ? isSettings : () => true;
}

/** Throws InputError. */
export async function readProgress(file: Blob): Promise<Records> {
  if (file.size > mostMegabytes * 2 ** 20) refuse("too-large", `A progress file is at most ${mostMegabytes} MB.`);
  const text = await textOf(file);
  let data: unknown = null;
  try {
    data = JSON.parse(text.trim());
  } catch {
    if (text.includes(kind)) refuse("damaged", "It is cut short or damaged. Export it again.");
  }
  if (!isObject(data) || data.kind !== kind) refuse("not-progress", "It is not a file that Export my progress made.");
  if (Number(data.format) > format) refuse("unknown-version", "It is from a newer Pivot Tutor.");
  if (data.format !== format) refuse("damaged", "Its format number is damaged.");
  if (!isObject(data.records)) refuse("damaged", "It has no records.");
  return Object.entries(data.records).map(([key, record]) =>
    isObject(record) && record.format === format && checkOf(key)(record)
      ? [key, record]
      : refuse("damaged", `Its record "${key.slice(0, 40)}" is damaged.`),
  );
}

const textWithoutFormat = (record: object): string => JSON.stringify({ ...record, format: undefined });

function continues(work: Work, earlier: Work): boolean {
  return JSON.stringify(work.moves.slice(0, earlier.moves.length)) === JSON.stringify(earlier.moves);
}

/** The record that holds all of both. Null if there is none. */
function merged(key: string, here: object, there: object): object | null {
  if (key === "skills") return mergedTries(here as Tries, there as Tries);
  if (key === "earlier") return withoutRepeats([here, there].flatMap((each) => (each as Earlier).drafts));
  if (key === "settings") return { ...there, ...here };
  if (!key.startsWith("work:")) return textWithoutFormat(here) === textWithoutFormat(there) ? here : null;
  if (continues(here as Work, there as Work)) return here;
  return continues(there as Work, here as Work) ? there : null;
}

export function replaceRecords(app: App, records: Records): void {
  for (const [key, record] of records) {
    app.store.replace(key, record);
    app.changed(key);
  }
}

/** Gives the number of records that gained something, and the file's side of those that disagree. */
export function importProgress(app: App, records: Records): { added: number; conflicts: Records } {
  const gains: Records = [];
  const conflicts: Records = [];
  for (const [key, there] of records) {
    const here = app.store.read(key, checkOf(key));
    const both = here ? merged(key, here, there) : there;
    if (!both) conflicts.push([key, there]);
    else if (!here || textWithoutFormat(both) !== textWithoutFormat(here)) gains.push([key, both]);
  }
  replaceRecords(app, gains);
  return { added: gains.length, conflicts };
}
