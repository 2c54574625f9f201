/** The student's latest tries at each skill, and what they show. */

import type { Store } from "../../../element/saving/store.ts";

export interface Try {
  /** Milliseconds since 1970. No two tries at a skill share one, so two copies of the record can be merged. */
  at: number;
  /** The verdict's code and words, for a wrong try alone. */
  code?: string;
  said?: string;
}

export interface Tries {
  /** Oldest first. */
  bySkill: Record<string, Try[]>;
}

const kept = 8;
/** This many right in a row make a skill secure, whatever went before. */
const streak = 4;

export type Standing = "untried" | "weak" | "learning" | "secure";

export function isTries({ bySkill }: Partial<Tries>): boolean {
  const isTry = (each: Try): boolean => Number.isFinite(each?.at) && typeof (each.said ?? "") === "string";
  const isList = (tries: Try[]): boolean => Array.isArray(tries) && tries.every(isTry);
  return typeof bySkill === "object" && bySkill !== null && Object.values(bySkill).every(isList);
}

export function savedTries(store: Store): Tries {
  return store.read<Tries>("skills", isTries) ?? { bySkill: {} };
}

export function mergedTries(...records: Tries[]): Tries {
  const all = new Map<string, Map<number, Try>>();
  for (const [skill, tries] of records.flatMap(({ bySkill }) => Object.entries(bySkill)))
    all.set(skill, new Map([...(all.get(skill) ?? []), ...tries.map((each) => [each.at, each] as const)]));
  const latest = (tries: Map<number, Try>): Try[] => [...tries.values()].sort((a, b) => a.at - b.at).slice(-kept);
  return { bySkill: Object.fromEntries([...all].map(([skill, tries]) => [skill, latest(tries)])) };
}

export function addTries(store: Store, skills: string[], outcome: Omit<Try, "at">): void {
  const before = savedTries(store);
  // A clock that is set back must not put a new try before an old one.
  const now = (skill: string): number => Math.max(Date.now(), (before.bySkill[skill]?.at(-1)?.at ?? 0) + 1);
  const bySkill = Object.fromEntries(skills.map((skill) => [skill, [{ ...outcome, at: now(skill) }]]));
  store.write("skills", mergedTries(before, { bySkill }));
}

export const wrongOf = (tries: Try[]): Try[] => tries.filter(({ code }) => code);

export function standingOf(tries: Try[]): Standing {
  if (tries.length === 0) return "untried";
  if (tries.length >= streak && wrongOf(tries.slice(-streak)).length === 0) return "secure";
  return wrongOf(tries).length > 1 ? "weak" : "learning";
}
