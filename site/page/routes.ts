import type { App, Screen } from "./app.ts";
import { exerciseOf, savedDraft } from "./draft.ts";
import { exercises } from "./exercises.ts";
import { practiseScreen } from "./practise-screen.ts";
import { ProblemScreen } from "./problem-screen.ts";
import { TutorScreen } from "./tutor-screen.ts";

function exerciseScreen(app: App, id: string | undefined): Screen {
  const wanted = exercises.find((each) => each.id === (id ?? app.settings.last));
  if (id !== undefined && !wanted) {
    app.notify({ message: `There is no exercise "${id}". Here are the others.` });
    return practiseScreen(app);
  }
  const exercise = wanted ?? exercises[0];
  if (id !== undefined) app.change({ last: id });
  // Otherwise going back to this address would open whichever exercise is the last by then.
  else history.replaceState(null, "", `#/practise/${exercise.id}`);
  const next = exercises[exercises.indexOf(exercise) + 1];
  const onward = next
    ? { label: `Next: ${next.title}`, address: `#/practise/${next.id}` }
    : { label: "All exercises", address: "#/practise" };
  return new TutorScreen(app, { ...exercise, rule: app.settings.rule }, onward);
}

/** #/practise, #/practise/ID, #/problem, #/problem/pivot and #/problem/solve. Anything else is the last exercise. */
export function screenAt(app: App, hash: string): Screen {
  const [section, part] = hash.split("/").slice(1).filter(Boolean);
  if (section === "practise") return part ? exerciseScreen(app, part) : practiseScreen(app);
  if (section !== "problem") return exerciseScreen(app, undefined);
  if (part !== "pivot" && part !== "solve") return new ProblemScreen(app);
  const exercise = exerciseOf(app, savedDraft(app));
  const back = { label: "Edit the problem", address: "#/problem" };
  if (part === "pivot") return new TutorScreen(app, exercise, back);
  // With no method named, the engine may take its fastest exact route.
  return new TutorScreen(app, { ...exercise, method: undefined }, back, true);
}
