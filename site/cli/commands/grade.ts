import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describeFault, faultOf, InputError } from "../../../wasm/index.ts";
import { readChecked } from "../../core/exercise-file/index.ts";
import { studentKey } from "../../core/generating.ts";
import { isSystemFile } from "../../core/grading/files.ts";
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
import type { Command, CommandResult } from "../command.ts";
import { readBytes } from "../input.ts";
import { say } from "../messages.ts";
import { aligned, verdictText } from "../print.ts";

export const anyExerciseOption: Options = {
  "any-exercise": { purpose: say("grade.option.any-exercise") },
};

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

/** A folder stands for the files in it. One that is empty or cannot be listed is left to be reported. */
function pathsIn(path: string): string[] {
  try {
    if (path === "-" || !statSync(path).isDirectory()) return [path];
    const paths = readdirSync(path, { withFileTypes: true })
      .filter(({ name }) => !isSystemFile(name))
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
    [say("grade.student"), say("grade.score"), say("grade.finished"), say("grade.mistakes"), say("grade.file")],
    ...grades.map(({ student, score, finished, mistakes, file }) =>
      [student, percent(score), say(finished ? "grade.yes" : "grade.no"), String(mistakes), file].map(oneLine),
    ),
  ]);
  const remarks = grader.results.flatMap((result) =>
    isGrade(result)
      ? result.flags.map((flag) => say("grade.flagged", { file: result.file, flag, reason: flagWords[flag] }))
      : say("grade.not-graded", { file: result.file, cause: describeFault(result.error) }),
  );
  if (grader.results.some((result) => !isGrade(result) && result.error.code === "other-exercise"))
    remarks.push(say("grade.offer-any-exercise"));
  const mistakes = commonMistakes(grader).map(({ code, students, count }) => [code, `${students}`, `${count}`]);
  return [
    ...table,
    ...(remarks.length > 0 ? ["", ...remarks.map(oneLine)] : []),
    ...(mistakes.length > 0
      ? ["", ...aligned([[say("grade.mistake"), say("grade.students"), say("grade.times")], ...mistakes])]
      : []),
  ];
}

function replayOf(grader: Grader, wanted: string): CommandResult {
  const isWanted = ({ file, student }: Grade): boolean => file === wanted || studentKey(student) === studentKey(wanted);
  const replays = grader.results
    .filter(isGrade)
    .filter(isWanted)
    .map((grade) => ({ ...grade, exercises: grader.replay(grade) }));
  if (replays.length === 0) {
    throw new InputError({ code: "no-such-student", message: say("grade.no-such-student", { wanted }) });
  }
  const lines = (): string[] =>
    replays.flatMap(({ student, file, score, flags, exercises }) => [
      oneLine(`${student} (${file}): ${percent(score)} ${flags.map((flag) => flagWords[flag]).join(" ")}`).trim(),
      ...exercises.flatMap(({ exercise, moves }, part) => [
        "",
        exercise.title ?? say("grade.exercise", { number: part + 1 }),
        exercise.problem.trimEnd(),
        ...moves.flatMap(({ action, feedback: { verdict, code, message } }, at) => [
          `${at + 1}. ${action}${verdict ? `: ${verdictText(verdict, code)}` : ""}`,
          `   ${message}`,
        ]),
      ]),
    ]);
  return { json: { results: grader.results, replays }, lines };
}

export const gradeCommand: Command = {
  name: "grade",
  usage: ["EXERCISE SUBMISSION …", say("grade.purpose")],
  options: {
    csv: { purpose: say("grade.option.csv") },
    ...anyExerciseOption,
    replay: { value: "NAME", purpose: say("grade.option.replay") },
  },
  mostWords: Infinity,
  async prepare(call) {
    const { engine, flags } = call;
    const [exercise, ...paths] = call.words;
    if (exercise === undefined || paths.length === 0) throw usageError(say("grade.needs-files"));
    if (flags.has("csv") && flags.has("replay")) throw usageError(say("grade.csv-or-replay"));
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
};
