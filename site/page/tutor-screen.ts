import { html } from "lit";
import type { Exercise } from "../../wasm/index.ts";
import type { App, Screen } from "./app.ts";
import { SavedExercise, type SavedOptions } from "./saved-exercise.ts";

export interface Link {
  label: string;
  address: string;
}

/** A screen that is one exercise, and the way on from it. */
export function tutorScreen(app: App, exercise: Exercise, onward: Link, options?: SavedOptions): Screen {
  const saved = new SavedExercise(app, exercise, options);
  return {
    title: exercise.title ?? "Your problem",
    hasTableau: saved.hasTableau,
    render: () => saved.render(html`<a href=${onward.address}>${onward.label}</a>`),
  };
}
