import type { App, Screen } from "./app.ts";
import { exerciseOf, ownTasks, savedDraft } from "./draft.ts";
import { exercises, firstExercise } from "./exercises.ts";
import { practiseScreen } from "./practise-screen.ts";
import { ProblemScreen } from "./problem-screen.ts";
import { tutorScreen } from "./tutor-screen.ts";

function exerciseScreen(app: App, id: string | undefined): Screen {
  const wanted = exercises.find((each) => each.id === (id ?? app.settings.last));
  if (id !== undefined && !wanted) {
    app.notify({ message: `There is no exercise "${id}". Here are the others.` });
    return practiseScreen(app);
  }
  const exercise = wanted ?? firstExercise;
  if (id !== undefined) app.change({ last: id });
  // Otherwise going back to this address would open whichever exercise is the last by then.
  else history.replaceState(null, "", `#/practise/${exercise.id}`);
  const next = exercises[exercises.indexOf(exercise) + 1];
  const onward = next
    ? { label: `Next: ${next.title}`, address: `#/practise/${next.id}` }
    : { label: "All exercises", address: "#/practise" };
  return tutorScreen(app, app.withRule(exercise), onward);
}

function ownProblemScreen(app: App, task = ""): Screen {
  const back = { label: "Edit the problem", address: "#/problem" };
  if (ownTasks.has(task)) return tutorScreen(app, exerciseOf(app, { ...savedDraft(app), task }), back);
  if (task !== "solve") return new ProblemScreen(app);
  // With no method named, the engine may take its fastest exact route.
  const exercise = { ...exerciseOf(app, { ...savedDraft(app), task: "pivot" }), method: undefined };
  return tutorScreen(app, exercise, back, { solve: true });
}

/** An address that is none of these is the last exercise. */
export function screenAt(app: App, hash: string): Screen {
  const [section, part] = hash.split("/").slice(1).filter(Boolean);
  switch (section) {
    case "practise":
      return part ? exerciseScreen(app, part) : practiseScreen(app);
    case "problem":
      return ownProblemScreen(app, part);
    default:
      return exerciseScreen(app, undefined);
  }
}
