/** The files of a class, which a course platform hands over in one zip. */

import { unzipSync } from "fflate";
import { faultOf, InputError } from "../../../wasm/exports.ts";
import type { Fault } from "../../../wasm/types.ts";
import { say } from "../messages.ts";
import { mostSubmissionBytes, oversized } from "./submission.ts";

export const mostArchiveBytes = 5 * 2 ** 20;
const mostUnpackedBytes = 100 * 2 ** 20;
const mostEntries = 10_000;

export type HandedIn = { file: string; bytes: Uint8Array } | { file: string; error: Fault };

/** What a system leaves in a folder is nobody's submission. */
export function isSystemFile(path: string): boolean {
  return /(^|[/\\])(\.[^./\\]|__MACOSX[/\\]|(thumbs\.db|desktop\.ini)$)/i.test(path);
}

const tooLarge = (message: string): InputError => new InputError({ code: "too-large", message });

function unpacked(file: string, bytes: Uint8Array): HandedIn[] {
  if (bytes.length > mostArchiveBytes) throw tooLarge(say("zip.too-large"));
  const names: string[] = [];
  let total = 0;
  const entries = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (name.endsWith("/") || isSystemFile(name)) return false;
      names.push(name);
      const fits = Math.max(size, originalSize) <= mostSubmissionBytes;
      total += fits ? Math.max(size, originalSize) : 0;
      if (total > mostUnpackedBytes || names.length > mostEntries) {
        throw tooLarge(say("zip.too-large-unpacked"));
      }
      return fits;
    },
  });
  if (names.length === 0) throw new InputError({ code: "bad-submission", message: say("zip.empty") });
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
    const damaged = new InputError({ code: "bad-submission", message: say("zip.damaged") });
    return [{ file, error: faultOf(error instanceof InputError ? error : damaged) }];
  }
}
