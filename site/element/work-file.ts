/** A student's work as a file: to hand in, or to keep when it cannot be saved. */

import { InputError, type Submission } from "../../wasm/index.ts";
import { draftsFrom, type Work } from "../core/exercise-file/index.ts";
import { studentKey } from "../core/generating.ts";
import { readSubmission } from "../core/grading/submission.ts";
import { download, slug } from "../ui/download.ts";
import { withOpenDrafts } from "../ui/drafts.ts";
import type { AssignmentAttempt } from "./assignment-attempt.ts";

type Parts = { parts?: Partial<Submission>[] };

/** The submission, and in it what is typed and not yet accepted. A grader passes over that. */
export function workText({ submission, work }: AssignmentAttempt): string {
  const withDrafts = (part: object, at: number): object => withOpenDrafts(part, work.parts[at]?.drafts);
  const { parts } = submission as Parts;
  return JSON.stringify(parts ? { ...submission, parts: parts.map(withDrafts) } : withDrafts(submission, 0));
}

export function downloadSubmission(sitting: AssignmentAttempt, text = JSON.stringify(sitting.submission)): void {
  const { assignment, student } = sitting;
  const title = slug(assignment.title ?? assignment.exercises[0].title);
  download(`${title}-${slug(student, "submission")}.json`, `${text}\n`, "application/json");
}

/** The work in such a file, if it is for this sitting. Throws InputError. */
export function workInFile(sitting: AssignmentAttempt, text: string): Work {
  const { student, earlierRuns, parts } = readSubmission(text);
  if (sitting.isPersonal && studentKey(student) !== studentKey(sitting.student)) {
    const message = `This is the work of ${student}, who has another problem. Change the name first.`;
    throw new InputError({ code: "other-student", message });
  }
  const fits = parts.length === sitting.parts.length && parts.every((part, at) => sitting.isFor(part, at));
  if (!fits) throw new InputError({ code: "other-exercise", message: "This file is for another exercise." });
  return {
    student: sitting.student || student,
    at: sitting.at,
    ...(earlierRuns && { earlierRuns }),
    parts: parts.map(({ exercise, drafts, ...part }, at) => ({
      ...part,
      drafts: draftsFrom(drafts),
      revision: sitting.parts[at]?.history.revision,
    })),
  };
}
