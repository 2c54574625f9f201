import { html, nothing } from "lit";
import type { Exercise } from "../../wasm/index.ts";
import type { App, Screen } from "./app.ts";
import { SavedExercise, type SavedOptions } from "./saved-exercise.ts";

export interface Link {
  label: string;
  address: string;
  /** It would give the answer away, so it waits until the exercise is finished. */
  spoils?: boolean;
}

/** A screen that is one exercise, and the way on from it. */
export function tutorScreen(app: App, exercise: Exercise, onward: Link | Link[], options?: SavedOptions): Screen {
  const saved = new SavedExercise(app, exercise, options);
  const link = ({ label, address, spoils }: Link): unknown =>
    spoils && !saved.finished ? nothing : html`<a href=${address}>${label}</a>`;
  return {
    title: exercise.title ?? "Your problem",
    hasTableau: saved.hasTableau,
    render: () => saved.render([onward].flat().map(link)),
  };
}
