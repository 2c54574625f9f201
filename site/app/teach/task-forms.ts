/** What each task says of its form, gathered from the topics' form.ts. */

import gathered from "#gathered/form";
import { kindOf, taskOf } from "../../core/tasks.ts";
import { linearProgram } from "../../ui/form/linear-program.ts";
import type { ProblemForm, TaskForm, TaskForms } from "../../ui/form/task-form.ts";

const topics: TaskForms[] = gathered;
const taskForms = new Map(topics.flatMap((forms) => Object.entries(forms)));

interface CompleteForm extends TaskForm {
  problem: ProblemForm;
  canGenerate: boolean;
}

/** With the defaults filled in. A saved exercise may name a task that no longer exists: its problem is plain text. */
export function formOf(exercise: { task?: string }): CompleteForm {
  const form = taskForms.get(taskOf(exercise));
  const input = kindOf(exercise)?.input;
  const isProgram = input === "problem" || input === "exercise";
  const problem = form?.problem ?? (isProgram ? linearProgram : { kind: taskOf(exercise) });
  const canGenerate = input !== "exercise" && problem.recipeFields !== undefined;
  return { hasTableau: problem.kind === linearProgram.kind, ...form, problem, canGenerate };
}
