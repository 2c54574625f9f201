/** Reads the files of site/course. docs/lessons.md gives their form. */

import type { Exercise, Move } from "../../../wasm/index.ts";
import { readExerciseFile } from "../../core/exercise-file/read.ts";

/** The text is read with the position after the moves in view. */
export interface ExampleStep {
  moves: Move[];
  text: string;
}

export interface Example {
  exercise: Exercise;
  steps: ExampleStep[];
}

export interface Lesson {
  id: string;
  number: number;
  title: string;
  summary: string;
  /** Markdown and worked examples, in order. */
  parts: (string | Example)[];
  /** The last section, which is at hand during the exercises too. */
  recap: string;
  exercises: Exercise[];
}

const exercisesIn = (yaml: string): Exercise[] => readExerciseFile(yaml).exercises as Exercise[];

function movesIn(lines: string): Move[] {
  return (lines.match(/\S.*/g) ?? []).flatMap((line) => {
    const { times = 1, ...move } = JSON.parse(line);
    return Array<Move>(times).fill(move);
  });
}

/** An example runs from its fence to the next heading. */
function partsOf(section: string): Lesson["parts"] {
  const [text = "", ...fenced] = section.split(/^```(example|step)\n([\s\S]*?)^```$/m);
  const parts: Lesson["parts"] = [text.trim()];
  let example: Example | undefined;
  for (let at = 0; at < fenced.length; at += 3) {
    const [kind, code = "", after = ""] = fenced.slice(at, at + 3);
    if (kind === "example") {
      example = { exercise: exercisesIn(code)[0] as Exercise, steps: [] };
      parts.push(example);
    }
    if (!example) throw new Error("A step must follow an example, with no heading between them.");
    example.steps.push({ moves: kind === "step" ? movesIn(code) : [], text: after.trim() });
  }
  return parts;
}

function lessonOf(id: string, number: number, markdown: string, yaml: string | undefined): Lesson {
  const [head = "", ...sections] = markdown.replace(/\r\n?/g, "\n").split(/^(?=## )/m);
  const [, title, summary] = /^\uFEFF?# (.+)\n+([\s\S]+)/.exec(head) ?? [];
  const recap = sections.pop();
  if (!title || !summary || !recap) throw new Error("A lesson needs a # title, a summary under it, and ## sections.");
  if (yaml === undefined) throw new Error("Its exercises go in a .yaml file of the same name.");
  return { id, number, title, summary, parts: sections.flatMap(partsOf), recap, exercises: exercisesIn(yaml) };
}

/** `files` holds each text by its file's name. A lesson is NN-id.md with NN-id.yaml, and NN gives the order. */
export function lessonsIn(files: Record<string, string>): Lesson[] {
  const names = Object.keys(files).filter((name) => /^\d+-[\w-]+\.md$/.test(name));
  names.sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10));
  return names.map((name, at) => {
    const id = name.replace(/^\d+-|\.md$/g, "");
    try {
      return lessonOf(id, at + 1, files[name] ?? "", files[name.replace(/md$/, "yaml")]);
    } catch (error) {
      throw new Error(`In the lesson ${name}: ${(error as Error).message}`);
    }
  });
}

export const examplesOf = ({ parts }: Lesson): Example[] => parts.filter((part) => typeof part !== "string");

export const movesUpTo = ({ steps }: Example, step: number): Move[] =>
  steps.slice(0, step + 1).flatMap(({ moves }) => moves);
