/** A student's work on one exercise or assignment, as a record of the browser's store. */

import type { Exercise } from "../../../wasm/index.ts";
import { isPartWork, type PartWork, type Work, workFrom } from "../../core/exercise-file/index.ts";

/** What leads back to the work. */
export interface About {
  title?: string;
  /** On the site, from its #. */
  address?: string;
  exercise?: Exercise;
}

/** The fields of a single part stand in the record itself. */
export interface RunRecord extends About, Omit<Work, "parts">, Partial<PartWork> {
  parts?: PartWork[];
  finished?: boolean;
  /** It was the tutor that finished it. */
  shown?: boolean;
  /** The course may not have got it. */
  unsent?: boolean;
}

export const isRunRecord = (record: RunRecord): boolean =>
  Array.isArray(record.parts) ? record.parts.every(isPartWork) : isPartWork(record);

export function workIn(record: RunRecord): Work {
  return workFrom({ ...record, parts: record.parts ?? [record] });
}

export function recordOf({ parts, ...rest }: Work): RunRecord {
  return { ...rest, ...(parts.length === 1 ? parts[0] : { parts }) };
}
