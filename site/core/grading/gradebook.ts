/** A class's results, summed up. */

import { describeFault } from "../../../wasm/exports.ts";
import { csvText } from "./csv.ts";
import { type Grader, isGrade, type Result } from "./grader.ts";

export interface Mistake {
  code: string;
  /** The submissions in which it was made, and how often in all. */
  students: number;
  count: number;
  example: string;
}

/** The most widespread first. */
export function commonMistakes({ results, examples }: Grader): Mistake[] {
  const byCode = new Map<string, Mistake>();
  for (const { parts } of results.filter(isGrade)) {
    const seen = new Set<string>();
    for (const code of parts.flatMap(({ codes }) => codes)) {
      const mistake = byCode.get(code) ?? { code, students: 0, count: 0, example: examples.get(code) ?? "" };
      byCode.set(code, mistake);
      mistake.count++;
      if (!seen.has(code)) mistake.students++;
      seen.add(code);
    }
  }
  return [...byCode.values()].sort((a, b) => b.students - a.students || b.count - a.count);
}

/** A row for each file. An assignment also has a column for each exercise. */
export function gradebookCsv(results: Result[]): string {
  const rounded = (score: number): string => String(Number(score.toFixed(4)));
  const parts = results.find(isGrade)?.parts ?? [];
  const exercises = parts.length > 1 ? parts.map((_, at) => `exercise ${at + 1}`) : [];
  const rows = results.map((result) => {
    if (!isGrade(result))
      return [result.file, "", "", "", "", "", describeFault(result.error), ...exercises.map(() => "")];
    const { file, student, score, finished, mistakes, flags } = result;
    const scores = exercises.map((_, at) => rounded(result.parts[at]?.score ?? 0));
    return [file, student, rounded(score), finished, mistakes, flags.join(" "), "", ...scores];
  });
  return csvText([["file", "student", "score", "finished", "mistakes", "flags", "error", ...exercises], ...rows]);
}
