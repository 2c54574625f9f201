import type { EnteredAnswer } from "./entered-answer.ts";

const nested = ["table", "plan", "cells"];

/** The fields of a saved answer that have the right shape, over those of a fresh one. It may come from a link. */
export function savedAnswer(saved: unknown, fresh: EnteredAnswer): EnteredAnswer {
  const fits = ([field, value]: [string, unknown]): boolean => {
    const model: unknown = fresh[field as keyof EnteredAnswer];
    if (!Array.isArray(model)) return model === null ? typeof value === "boolean" : typeof value === typeof model;
    if (!Array.isArray(value) || value.some((each) => Array.isArray(each) !== nested.includes(field))) return false;
    return field === "cells" || !nested.includes(field) || value.length === model.length;
  };
  return { ...fresh, ...structuredClone(Object.fromEntries(Object.entries(Object(saved)).filter(fits))) };
}
