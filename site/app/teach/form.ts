/** What the parts of the form share. A choice that is the default is left out of the file. */

import type { TemplateResult } from "lit";
import type { Fault } from "../../../wasm/index.ts";
import type { WrittenExercise } from "../../core/exercise-file/index.ts";
import { choice } from "../../ui/fields.ts";
import { tick } from "./inputs.ts";
import type { Outline } from "./outline.ts";

export interface Form extends Outline {
  exercise: WrittenExercise;
  /** What was written in it under other tasks and sources. */
  aside: WrittenExercise[];
  /** What the engine has against it. A line is a line of the problem. */
  fault: Fault | null;
  edit(exercise: WrittenExercise): void;
}

/** A group of fields, which is the exercise itself or one within it. */
export interface Fields {
  values: Record<string, unknown>;
  set(field: string, value: unknown): void;
}

export function ownFields({ exercise, edit }: Form): Fields {
  return { values: exercise, set: (field, value) => edit({ ...exercise, [field]: value }) };
}

/** The group that one field holds. Once it is empty it is left out, unless it is `kept`. */
export function within({ values, set }: Fields, group: string, kept = false): Fields {
  const inner = (Object.hasOwn(values, group) && values[group]) || {};
  return {
    values: inner as Fields["values"],
    set(field, value) {
      const entries = Object.entries({ ...inner, [field]: value }).filter(([, each]) => each !== undefined);
      set(group, kept || entries.length > 0 ? Object.fromEntries(entries) : undefined);
    },
  };
}

/** A choice among the values of one field. The first is its default. */
export function option(fields: Fields, field: string, label: string, words: Record<string, string>): TemplateResult {
  const [usual = ""] = Object.keys(words);
  const chosen = String(fields.values[field] ?? usual);
  return choice(label, words, chosen, (value) => fields.set(field, value === usual ? undefined : value));
}

export function flag(fields: Fields, field: string, label: string, usual = false): TemplateResult {
  const ticked = Boolean(fields.values[field] ?? usual);
  return tick(label, ticked, (value) => fields.set(field, value === usual ? undefined : value));
}
