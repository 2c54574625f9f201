/** A student's work as a file: to hand in, or to keep when it cannot be saved. */

import { InputError, type Submission } from "../../wasm/index.ts";
import { draftsFrom, type Work } from "../core/exercise-file/index.ts";
import { studentKey } from "../core/generating.ts";
import { readSubmission } from "../core/grading/submission.ts";
import { download, slug } from "../ui/download.ts";
import { withOpenDrafts } from "../ui/drafts.ts";
import type { AssignmentAttempt } from "./assignment-attempt.ts";
import { say } from "./messages.ts";

type Parts = { parts?: Partial<Submission>[] };

/** The submission, and in it what is typed and not yet accepted. A grader passes over that. */
export function workText({ submission, work }: AssignmentAttempt): string {
  const withDrafts = (part: object, at: number): object => withOpenDrafts(part, work.parts[at]?.drafts);
  const { parts } = submission as Parts;
  return JSON.stringify(parts ? { ...submission, parts: parts.map(withDrafts) } : withDrafts(submission, 0));
}

export function downloadSubmission(attempt: AssignmentAttempt, text = JSON.stringify(attempt.submission)): void {
  const { assignment, student } = attempt;
  const title = slug(assignment.title ?? assignment.exercises[0].title);
  download(`${title}-${slug(student, "submission")}.json`, `${text}\n`, "application/json");
}

/** The work in such a file, if it is for this attempt. Throws InputError. */
export function workInFile(attempt: AssignmentAttempt, text: string): Work {
  const { student, earlierRuns, parts } = readSubmission(text);
  if (attempt.isPersonal && studentKey(student) !== studentKey(attempt.student)) {
    const message = say("work-file.other-student", { student });
    throw new InputError({ code: "other-student", message });
  }
  const fits = parts.length === attempt.parts.length && parts.every((part, at) => attempt.isFor(part, at));
  if (!fits) throw new InputError({ code: "other-exercise", message: say("work-file.other-exercise") });
  return {
    student: attempt.student || student,
    at: attempt.at,
    ...(earlierRuns && { earlierRuns }),
    parts: parts.map(({ exercise, drafts, ...part }, at) => ({
      ...part,
      drafts: draftsFrom(drafts),
      revision: attempt.parts[at]?.history.revision,
    })),
  };
}
