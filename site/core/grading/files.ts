/** The files of a class, which a course platform hands over in one zip. */

import { unzipSync } from "fflate";
import { faultOf, InputError } from "../../../wasm/exports.ts";
import type { Fault } from "../../../wasm/types.ts";
import { mostSubmissionBytes, oversized } from "./submission.ts";

export const mostArchiveBytes = 5 * 2 ** 20;
const mostUnpackedBytes = 100 * 2 ** 20;
const mostEntries = 10_000;

export type HandedIn = { file: string; bytes: Uint8Array } | { file: string; error: Fault };

/** What a system leaves in a folder is nobody's submission. */
export function isLitter(path: string): boolean {
  return /(^|[/\\])(\.[^./\\]|__MACOSX[/\\]|(thumbs\.db|desktop\.ini)$)/i.test(path);
}

function tooLarge(message: string): InputError {
  return new InputError({ code: "too-large", message: `${message} Unpack it, and give the files themselves.` });
}

function unpacked(file: string, bytes: Uint8Array): HandedIn[] {
  if (bytes.length > mostArchiveBytes) throw tooLarge("A zip may hold at most 5 MB.");
  const names: string[] = [];
  let total = 0;
  const entries = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (name.endsWith("/") || isLitter(name)) return false;
      names.push(name);
      const fits = Math.max(size, originalSize) <= mostSubmissionBytes;
      total += fits ? Math.max(size, originalSize) : 0;
      if (total > mostUnpackedBytes || names.length > mostEntries) {
        throw tooLarge("A zip may unpack to at most 10,000 files and 100 MB.");
      }
      return fits;
    },
  });
  if (names.length === 0) throw new InputError({ code: "bad-submission", message: "The zip holds no file." });
  return names.map((name) => {
    const inner = Object.hasOwn(entries, name) ? entries[name] : undefined;
    return inner ? { file: `${file}/${name}`, bytes: inner } : { file: `${file}/${name}`, error: faultOf(oversized()) };
  });
}

/** The file itself, or each file of a zip. */
export function handedIn(file: string, bytes: Uint8Array): HandedIn[] {
  if (!/\.zip$/i.test(file)) return [{ file, bytes }];
  try {
    return unpacked(file, bytes);
  } catch (error) {
    const damaged = new InputError({ code: "bad-submission", message: "The zip is damaged, or has a password." });
    return [{ file, error: faultOf(error instanceof InputError ? error : damaged) }];
  }
}
