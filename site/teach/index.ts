import { html } from "lit";
import { decodeLink, fileData, termsOf } from "../../wasm/exercise-file/index.ts";
import { PivotTutor } from "../element/pivot-tutor.ts";
import { titleOf } from "../export/page.ts";
import type { App, Screen } from "../page/app.ts";
import { watchSkills } from "../page/skills/watch.ts";
import { linkKey } from "../page/work.ts";
import { TeachScreen } from "./teach-screen.ts";

export const teachScreen = (app: App): Screen => new TeachScreen(app);

/** What an instructor's link opens: the element as it is on their own page, with the work among the site's. */
export function assignmentScreen(app: App, [code = ""]: string[]): Screen {
  const { assignment } = decodeLink(code);
  const tutor = new PivotTutor();
  const about = { title: titleOf(assignment), address: `#/assignment/${code}` };
  tutor.keeping = { place: { key: linkKey(termsOf(assignment)), about } };
  watchSkills(app.store, tutor);
  tutor.textContent = JSON.stringify(fileData(assignment));
  return { title: titleOf(assignment), render: () => html`${tutor}` };
}

export function embedScreen(app: App, parts: string[]): Screen {
  return { ...assignmentScreen(app, parts), bare: true };
}
