/** An assignment on paper, and its answer key. They are separate files, so that one is not handed out with the other. */

import { html, nothing, type TemplateResult } from "lit";
import { type Engine, InputError } from "../../../wasm/index.ts";
import { heading, type Item, paragraph, type WrittenDocument } from "../../core/documents/document.ts";
import { documentFormats } from "../../core/documents/formats.ts";
import { givenItems, runItems } from "../../core/documents/run.ts";
import { statementItems } from "../../core/documents/statement.ts";
import type { Assignment } from "../../core/exercise-file/index.ts";
import { realise, seedOfStudent } from "../../core/generating.ts";
import { titleOf } from "../../core/packages/page.ts";
import { button } from "../../ui/controls.ts";
import { download, slug } from "../../ui/download.ts";
import type { Field } from "../../ui/form/field-group.ts";
import { listBox } from "../../ui/form/inputs.ts";
import type { App } from "../app.ts";
import { htmlOf } from "../take-away/printout.ts";
import { say, sayInPieces } from "./messages.ts";

const mostSheets = 200;
/** Seeds the one sheet that is for no student. It is never shown. */
const anonymous = "Version 1";
/** Left after each exercise, to work in. */
const blankLines = 12;

const formats = {
  page: { ending: "html", type: "text/html", write: htmlOf },
  latex: documentFormats.latex,
};

const varies = ({ exercises }: Assignment): boolean =>
  exercises.some(({ generate }) => generate && typeof generate.seed !== "number");

function sheetOf(engine: Engine, assignment: Assignment, student: string | undefined, isKey: boolean): WrittenDocument {
  const { title, statement, exercises } = assignment;
  const name = student ?? anonymous;
  const parts = exercises.flatMap((written, at): Item[] => {
    // A problem that is drawn at random must be the same one on the sheet and in the key.
    const { exercise } = realise(engine, written, { student: name, seed: seedOfStudent(name) + at });
    const number = exercises.length > 1 ? `${at + 1}. ` : "";
    const head =
      number || (title && exercise.title) ? [heading(2, number, exercise.title ?? say("exercise.untitled"))] : [];
    if (isKey) return [...head, ...runItems(engine, exercise)];
    return [...head, ...givenItems(engine, exercise), { kind: "room", lines: blankLines }];
  });
  const nameLine = isKey ? [] : [paragraph(say("worksheet.name", { blank: "_".repeat(32) }))];
  const whose = student ? [paragraph(...sayInPieces("worksheet.for", { student }))] : nameLine;
  const sheetTitle = titleOf(assignment);
  return [
    heading(1, ...(isKey ? sayInPieces("worksheet.key-title", { title: sheetTitle }) : [sheetTitle])),
    ...whose,
    ...statementItems(statement),
    ...parts,
  ];
}

/** Where problems vary, each student has pages of their own. Throws InputError. */
function worksheetOf(engine: Engine, assignment: Assignment, students: string[], isKey: boolean): WrittenDocument {
  if (!varies(assignment) || students.length === 0) return sheetOf(engine, assignment, undefined, isKey);
  if (students.length > mostSheets) {
    throw new InputError({ code: "too-large", message: say("worksheet.too-many", { most: mostSheets }) });
  }
  return students.flatMap(
    (student, at): WrittenDocument => [
      ...(at > 0 ? [{ kind: "page" } as const] : []),
      ...sheetOf(engine, assignment, student, isKey),
    ],
  );
}

export function worksheetView(app: App, assignment: Assignment, students: Field<string[]>): TemplateResult {
  const saves = (label: string, isKey: boolean, { ending, type, write }: (typeof formats)["page"]): TemplateResult =>
    button(label, () => {
      try {
        const name = `${slug(titleOf(assignment))}-${isKey ? "key" : "worksheet"}.${ending}`;
        download(name, write(worksheetOf(app.engine, assignment, students.value ?? [], isKey)), type);
      } catch (error) {
        app.report(error);
      }
    });
  return html`${varies(assignment) ? listBox(say("worksheet.students"), students, { lines: true }) : nothing}
    ${saves(say("worksheet.sheet"), false, formats.page)}${saves(say("worksheet.key"), true, formats.page)}
    ${saves(say("worksheet.sheet.latex"), false, formats.latex)}${saves(say("worksheet.key.latex"), true, formats.latex)}`;
}
