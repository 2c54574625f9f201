import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describeFault, faultOf, InputError } from "../../../wasm/index.ts";
import { readChecked } from "../../core/exercise-file/index.ts";
import { studentKey } from "../../core/generating.ts";
import { isLitter } from "../../core/grading/files.ts";
import {
  commonMistakes,
  flagWords,
  type Grade,
  Grader,
  gradebookCsv,
  type HandedIn,
  handedIn,
  isGrade,
  percent,
} from "../../core/grading/index.ts";
import { type Options, usageError } from "../arguments.ts";
import type { Command, Result } from "../command.ts";
import { readBytes } from "../input.ts";
import { aligned } from "../print.ts";

export const anyExerciseOption: Options = {
  "any-exercise": { purpose: "take a submission even if it says that it is for another exercise" },
};

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

/** A folder stands for the files in it. One that is empty or cannot be listed is left to be reported. */
function pathsIn(path: string): string[] {
  try {
    if (path === "-" || !statSync(path).isDirectory()) return [path];
    const paths = readdirSync(path, { withFileTypes: true })
      .filter(({ name }) => !isLitter(name))
      .flatMap((entry) => (entry.isDirectory() ? pathsIn(join(path, entry.name)) : join(path, entry.name)));
    return paths.length > 0 ? paths.sort() : [path];
  } catch {
    return [path];
  }
}

async function filesAt(paths: string[]): Promise<HandedIn[]> {
  const files: HandedIn[] = [];
  for (const file of paths.flatMap(pathsIn)) {
    try {
      files.push(...handedIn(file, await readBytes(file)));
    } catch (error) {
      files.push({ file, error: faultOf(error) });
    }
  }
  return files;
}

function classLines(grader: Grader): string[] {
  const grades = grader.results.filter(isGrade);
  const table = aligned([
    ["student", "score", "finished", "mistakes", "file"],
    ...grades.map(({ student, score, finished, mistakes, file }) =>
      [student, percent(score), finished ? "yes" : "no", String(mistakes), file].map(oneLine),
    ),
  ]);
  const remarks = grader.results.flatMap((result) =>
    isGrade(result)
      ? result.flags.map((flag) => `Flagged ${result.file} (${flag}): ${flagWords[flag]}`)
      : `Not graded: ${result.file}: ${describeFault(result.error)}`,
  );
  if (grader.results.some((result) => !isGrade(result) && result.error.code === "other-exercise"))
    remarks.push("To grade the files for another exercise all the same, add --any-exercise.");
  const mistakes = commonMistakes(grader).map(({ code, students, count }) => [code, `${students}`, `${count}`]);
  return [
    ...table,
    ...(remarks.length > 0 ? ["", ...remarks.map(oneLine)] : []),
    ...(mistakes.length > 0 ? ["", ...aligned([["mistake", "students", "times"], ...mistakes])] : []),
  ];
}

function replayOf(grader: Grader, wanted: string): Result {
  const isWanted = ({ file, student }: Grade): boolean => file === wanted || studentKey(student) === studentKey(wanted);
  const replays = grader.results
    .filter(isGrade)
    .filter(isWanted)
    .map((grade) => ({ ...grade, exercises: grader.replay(grade) }));
  if (replays.length === 0) {
    throw new InputError({
      code: "no-such-student",
      message: `No graded submission has the student or file "${wanted}".`,
    });
  }
  const lines = (): string[] =>
    replays.flatMap(({ student, file, score, flags, exercises }) => [
      oneLine(`${student} (${file}): ${percent(score)} ${flags.map((flag) => flagWords[flag]).join(" ")}`).trim(),
      ...exercises.flatMap(({ exercise, moves }, part) => [
        "",
        exercise.title ?? `Exercise ${part + 1}`,
        exercise.problem.trimEnd(),
        ...moves.flatMap(({ action, feedback: { verdict, code, message } }, at) => [
          `${at + 1}. ${action}${verdict ? `: ${verdict}${code === "ok" ? "" : ` (${code})`}` : ""}`,
          `   ${message}`,
        ]),
      ]),
    ]);
  return { json: { results: grader.results, replays }, lines };
}

export const gradeCommands: Command[] = [
  {
    name: "grade",
    usage: ["EXERCISE SUBMISSION …", "replay and score submissions: files, folders or zips"],
    options: {
      csv: { purpose: "print a gradebook" },
      ...anyExerciseOption,
      replay: { value: "NAME", purpose: "list every move of this student, or of this file" },
    },
    mostWords: Infinity,
    async prepare(call) {
      const { engine, flags } = call;
      const [exercise, ...paths] = call.words;
      if (exercise === undefined || paths.length === 0) throw usageError("grade needs an exercise and a submission.");
      if (flags.has("csv") && flags.has("replay")) throw usageError("Give --csv or --replay, but not both.");
      const text = await call.text(exercise);
      const files = await filesAt(paths);
      return () => {
        const grader = new Grader(engine, readChecked(engine, text, exercise), {
          anyExercise: flags.has("any-exercise"),
        });
        for (const file of files) grader.add(file);
        const wanted = flags.last("replay");
        if (wanted !== undefined) return replayOf(grader, wanted);
        return {
          json: { results: grader.results, commonMistakes: commonMistakes(grader) },
          lines: () => (flags.has("csv") ? [gradebookCsv(grader.results).slice(0, -1)] : classLines(grader)),
        };
      };
    },
  },
];
