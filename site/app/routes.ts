import { html } from "lit";
import { describeFault, type Exercise, faultOf } from "../../wasm/index.ts";
import { decodeLink } from "../core/exercise-file/index.ts";
import { tableScreen } from "../topics/transport/editor/screen.ts";
import type { App, Screen } from "./app.ts";
import { learnScreen } from "./learn/index.ts";
import { exerciseOf, ownTasks, problemOf, savedDraft } from "./own-problem/entered-problem.ts";
import { ProblemScreen } from "./own-problem/problem-screen.ts";
import { exerciseAt, runAddress } from "./own-problem/run-address.ts";
import { drillScreen } from "./practise/drills/screen.ts";
import { practiseScreen } from "./practise/practise-screen.ts";
import { progressScreen } from "./practise/progress-screen.ts";
import { exercises, firstExercise } from "./practise/set-exercises.ts";
import { assignmentScreen, embedScreen, teachScreen } from "./teach/index.ts";
import { type Link, tutorScreen } from "./tutor-screen.ts";
import { workKey, workStatus } from "./work.ts";
import { savedRunScreen } from "./work-list.ts";

function exerciseScreen(app: App, id: string | undefined): Screen {
  const wanted = exercises.find((each) => each.id === (id ?? app.settings.last));
  if (id !== undefined && !wanted) {
    app.notify({ message: `There is no exercise "${id}". Here are the others.` });
    return practiseScreen(app);
  }
  const exercise = wanted ?? firstExercise;
  if (id !== undefined) app.change({ last: id });
  // Otherwise going back to this address would open whichever exercise is the last, or unfinished, by then.
  history.replaceState(null, "", `#/practise/${exercise.id}`);
  const next = exercises[exercises.indexOf(exercise) + 1];
  const onward = next
    ? { label: `Next: ${next.title}`, address: `#/practise/${next.id}` }
    : { label: "All exercises", address: "#/practise" };
  return tutorScreen(app, app.withRule(exercise), onward);
}

/** Stories are not generated, so the drill of modelling is the first that is still unfinished. */
function nextStoryScreen(app: App): Screen {
  const stories = exercises.filter(({ task }) => task === "model");
  const unfinished = stories.find((each) => workStatus(app.store, workKey(app.engine, each)) !== "finished");
  return exerciseScreen(app, (unfinished ?? stories[0])?.id);
}

function ownProblemScreen(app: App, [task = "", code]: string[]): Screen {
  if (task !== "solve" && !ownTasks.has(task)) return new ProblemScreen(app);
  // With no method named, the engine may take its fastest exact route.
  const inEditor = (): Exercise =>
    task === "solve" ? problemOf(savedDraft(app)) : exerciseOf({ ...savedDraft(app), task });
  const exercise = exerciseAt(`#/problem/${task}`, code, inEditor);
  const { problem, problemFormat, fileName, direction } = exercise;
  const explorers = [...ownTasks].filter(([name, { explorer }]) => explorer && name !== task);
  const spoils = task !== "solve" && !ownTasks.get(task)?.explorer;
  const onward: Link[] = [
    ...explorers.map(([name, { label }]) => {
      const address = runAddress(`#/problem/${name}`, { problem, problemFormat, fileName, direction, task: name });
      return { label, address, spoils };
    }),
    { label: "Edit the problem", address: "#/problem" },
  ];
  return task === "solve"
    ? tutorScreen(app, exercise, onward, { solve: true })
    : tutorScreen(app, app.withRule(exercise), onward);
}

/** Work from a link is kept apart, so it never takes the place of the student's own. */
function linkedScreen(app: App, [code = "", how]: string[]): Screen {
  const { assignment, moves, drafts } = decodeLink(code);
  const onward = { label: "All exercises", address: "#/practise" };
  const options = { scope: code, start: { moves, drafts }, solve: how === "solve" };
  return tutorScreen(app, assignment.exercises[0] as Exercise, onward, options);
}

/** By the first part of the address. Each is given the other parts. */
const sections = new Map<string, (app: App, parts: string[]) => Screen>([
  ["learn", learnScreen],
  ["practise", (app, [id]) => (id ? exerciseScreen(app, id) : practiseScreen(app))],
  ["drill", (app, parts) => (parts[0] === "modelling" ? nextStoryScreen(app) : drillScreen(app, parts))],
  ["progress", progressScreen],
  ["problem", ownProblemScreen],
  ["work", savedRunScreen],
  ["transport", tableScreen],
  ["open", linkedScreen],
  ["teach", teachScreen],
  ["assignment", assignmentScreen],
  ["embed", embedScreen],
]);

/** An address that is in no section is the last exercise. */
export function screenAt(app: App, hash: string): Screen {
  const [section = "", ...parts] = hash.split("/").slice(1).filter(Boolean);
  try {
    return sections.get(section)?.(app, parts) ?? exerciseScreen(app, undefined);
  } catch (error) {
    const message = describeFault(faultOf(error));
    return {
      title: "Not opened",
      render: () => html`<div class="panel"><h2>This address cannot be opened</h2>
        <p class="fault" role="alert">${message}</p><a href="#/practise">All exercises</a></div>`,
    };
  }
}
