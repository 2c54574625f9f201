import { say } from "../messages.ts";
import { type Assignment, isRecord, newerFormat, type WrittenExercise } from "./formats.ts";
import { fileSchema } from "./schema.ts";
import { isUsed } from "./used.ts";
import { FieldError, type Path, SchemaValidator } from "./validate.ts";

function requireFormat(data: unknown, path: Path): void {
  if (!isRecord(data) || !(Number(data.format) > 1)) return;
  const { code, message } = newerFormat(say("subject.exercise"), Number(data.format));
  throw new FieldError([...path, "format"], message, { code });
}

function requireProblem(exercise: WrittenExercise, path: Path): WrittenExercise {
  if (exercise.problem !== undefined && exercise.generate) {
    throw new FieldError([...path, "generate"], say("file.two-problems"), { inName: true });
  }
  if (exercise.problem === undefined && !exercise.generate) {
    throw new FieldError(path, say("file.no-problem"));
  }
  return exercise;
}

/** The plain data of a file, checked. An assignment's own settings hold for each exercise that lacks them. */
export function assignmentFrom(data: unknown, { skipUnknown = false } = {}): Assignment {
  if (!isRecord(data)) {
    throw new FieldError([], say(Array.isArray(data) ? "file.bare-list" : "file.bare-text"));
  }
  // A newer file may have fields that this version lacks, so its format is looked at first.
  requireFormat(data, []);
  if (Array.isArray(data.exercises))
    for (const [at, each] of data.exercises.entries()) requireFormat(each, ["exercises", at]);

  type File = WrittenExercise & { exercises?: WrittenExercise[]; $schema?: string };
  const { exercises, $schema, format, ...own } = new SchemaValidator(skipUnknown).validate(
    data,
    fileSchema,
    [],
  ) as File;
  if (!exercises) return { exercises: [requireProblem(own, [])] };
  const { title, statement, problem, generate, ...settings } = own;
  const [first, ...rest] = exercises.map((each, at) => {
    const shared = each.problem === undefined && !each.generate ? (generate ? { generate } : { problem }) : {};
    const inherited = Object.entries(settings).filter(([field]) => isUsed(field, { ...settings, ...shared, ...each }));
    return requireProblem({ ...Object.fromEntries(inherited), ...shared, ...each }, ["exercises", at]);
  });
  if (!first) throw new FieldError(["exercises"], say("file.no-exercises"));
  return { ...(title && { title }), ...(statement && { statement }), exercises: [first, ...rest] };
}
