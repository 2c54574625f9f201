import { statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Engine, InputError } from "../../../wasm/index.ts";
import {
  type Assignment,
  assignmentFrom,
  fileData,
  readChecked,
  writeExerciseFile,
} from "../../core/exercise-file/index.ts";
import { singlePage } from "../../core/packages/page.ts";
import { scormPackage } from "../../core/packages/scorm.ts";
import { usageError } from "../arguments.ts";
import type { Command } from "../command.ts";
import { say } from "../messages.ts";

const writers = { html: singlePage, scorm: scormPackage, yaml: writeExerciseFile };

interface Input {
  file: string;
  text: string;
}

function readInput(engine: Engine, { file, text }: Input, several: boolean): Assignment {
  try {
    return readChecked(engine, text, file);
  } catch (error) {
    if (!(error instanceof InputError) || !several) throw error;
    throw new InputError({ ...error, message: say("export.in-file", { file, cause: error.message }) });
  }
}

/** The exercises of all the files, in order, as one assignment. */
function joined(files: Assignment[], title = files.find((each) => each.title)?.title): Assignment {
  const statement = files.flatMap((each) => each.statement ?? []).join("\n\n");
  const exercises = files.flatMap((each) => each.exercises) as Assignment["exercises"];
  return assignmentFrom(fileData({ title, statement, exercises }));
}

/** Equal for two paths to one file, through links too. */
function fileIdentity(file: string): string {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return resolve(file);
  }
}

function write(file: string, content: string | Uint8Array): void {
  try {
    writeFileSync(file, content);
  } catch (error) {
    // Node's message is "CODE: cause, call 'path'".
    const { message } = error as Error;
    const cause = /^\w+: ([^,]+)/.exec(message)?.[1] ?? message;
    throw new InputError({ code: "unwritable-file", message: say("output.file-failed", { file, cause }) });
  }
}

export const exportCommand: Command = {
  name: "export",
  usage: ["EXERCISE … --html OUT", say("export.purpose")],
  options: {
    html: { value: "OUT", purpose: say("export.option.html") },
    scorm: { value: "OUT", purpose: say("export.option.scorm") },
    yaml: { value: "OUT", purpose: say("export.option.yaml") },
    title: { value: "T", purpose: say("export.option.title") },
  },
  mostWords: Infinity,
  async prepare(call) {
    const { engine, flags, words } = call;
    const outputs = Object.entries(writers).flatMap(([kind, writer]) =>
      flags.all(kind).map((file) => ({ kind, file, writer })),
    );
    if (words.length === 0) throw usageError(say("export.needs-exercise"));
    if (outputs.length === 0) throw usageError(say("export.needs-output"));
    const taken = words.map(fileIdentity);
    for (const { kind, file } of outputs) {
      if (file === "-" || file === "") throw usageError(say("export.needs-name", { flag: kind }));
      if (taken.includes(fileIdentity(file))) throw usageError(say("export.named-twice", { file }));
      taken.push(fileIdentity(file));
    }
    const inputs: Input[] = [];
    for (const file of words) inputs.push({ file, text: await call.text(file) });

    return () => {
      const assignment = joined(
        inputs.map((input) => readInput(engine, input, inputs.length > 1)),
        flags.last("title"),
      );
      for (const { file, writer } of outputs) write(file, writer(assignment));
      const exercises = assignment.exercises.length;
      return {
        json: { exercises, ...Object.fromEntries(outputs.map(({ kind, file }) => [kind, file])) },
        lines: () =>
          outputs.map(({ file }) =>
            say(exercises > 1 ? "export.wrote.many" : "export.wrote.one", { file, count: exercises }),
          ),
      };
    };
  },
};
