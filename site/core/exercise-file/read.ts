/** Exercise files: YAML or JSON, with one exercise or an assignment of several. */

import { InputError } from "../../../wasm/exports.ts";
import { say } from "../messages.ts";
import { assignmentFrom } from "./assignment.ts";
import { type Assignment, isRecord, mostFileBytes, type WrittenExercise } from "./formats.ts";
import { exerciseFields } from "./schema.ts";
import { FieldError, type Path } from "./validate.ts";
import { withoutPasteMarks, YamlSource } from "./yaml.ts";

/** Tells an exercise file from a bare problem, whose rows and caption may also be written "name: …". */
export function isExerciseFile(given: string): boolean {
  const text = withoutPasteMarks(given);
  if (/^\s*\{\s*["'$\w]+\s*:/.test(text) || /^(problem: *[|>]|exercises: *[\r\n#[]|format: *\d)/m.test(text))
    return true;
  const isField = (name: string): boolean => Object.hasOwn(exerciseFields, name);
  const names = Array.from(text.matchAll(/^(\w+):(?=\s)/gm), ([, name = ""]) => name).filter(isField);
  const objectives = Array.from(text.matchAll(/^(?:(\w+): *)?(?:max|min)/gim), ([, name = ""]) => name);
  return (names.length > 1 || names.includes("problem") || names.includes("generate")) && objectives.every(isField);
}

/** Where a field of the exercise at that index was written: in the exercise, or else once for the assignment. */
function pathOf({ data }: YamlSource, index: number, field?: string): Path {
  const own = isRecord(data) && Array.isArray(data.exercises) ? data.exercises[index] : null;
  if (field === undefined) return own ? ["exercises", index] : [];
  return own?.[field] == null ? [field] : ["exercises", index, field];
}

/** YAML would take these without a word, and give a text that its author did not mean. */
function requireAsMeant(source: YamlSource, exercise: WrittenExercise, index: number): void {
  const path = pathOf(source, index, "problem");
  const spelling = exercise.problem === undefined ? "" : source.spelling(path);
  const lines = spelling.split("\n").filter((line) => !/^\s*(#|>|$)/.test(line));
  if (!spelling.startsWith("|") && lines.length > 1 && !exercise.problem?.trim().includes("\n")) {
    throw new FieldError(path, say("yaml.joined-lines"));
  }
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what "\frac" and "\begin" turn into
  if (/[\0-\b\v\f\x1b]|\$[^$\s]*\t(imes|ext|op|frac)/.test(exercise.statement ?? "")) {
    throw new FieldError(pathOf(source, index, "statement"), say("yaml.backslash"));
  }
}

/** The engine's complaint about an exercise, moved to its place in the file. */
function withPlaceInFile(source: YamlSource, exercise: WrittenExercise, index: number, error: InputError): InputError {
  const { code, message, line, column } = error;
  if (line === null) {
    // What is wrong with no one field of the exercise is wrong with its problem, or with the recipe for that.
    const ofProblem = exercise.generate ? "generate" : "problem";
    const field = error.field !== undefined && Object.hasOwn(exercise, error.field) ? error.field : ofProblem;
    return new InputError({ code, message, ...source.placeOf(pathOf(source, index, field)) });
  }
  // Nothing says which text the line is in, but only the problem has lines.
  const path = pathOf(source, index, "problem");
  const start = source.placeOf(path);
  const inFile = start.line + line - (source.spelling(path).startsWith("|") ? 0 : 1);
  const faulty = exercise.problem?.split("\n")[line - 1];
  const indent = faulty ? source.lineText(inFile).lastIndexOf(faulty) : -1;
  if (indent >= 0) return new InputError({ code, message, line: inFile, column: indent + (column ?? 1) });
  return new InputError({ code, message: say("file.in-problem", { line, cause: message }), ...start });
}

/**
 * Throws an InputError with the line and column in the file. `check` is given each exercise, to open it in the
 * engine; an InputError that it throws gets its place in the file too.
 */
export function readExerciseFile(text: string, check?: (exercise: WrittenExercise) => void): Assignment {
  if (text.length > mostFileBytes) {
    throw new InputError({ code: "too-large", message: say("file.too-large") });
  }
  const source = new YamlSource(text);
  try {
    const assignment = assignmentFrom(source.data);
    for (const [index, exercise] of assignment.exercises.entries()) {
      requireAsMeant(source, exercise, index);
      try {
        check?.(exercise);
      } catch (error) {
        throw error instanceof InputError ? withPlaceInFile(source, exercise, index, error) : error;
      }
    }
    return assignment;
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    throw new InputError({ code: error.code, message: error.message, ...source.placeOf(error.path, error.inName) });
  }
}
