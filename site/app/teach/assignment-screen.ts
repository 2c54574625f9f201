import { html } from "lit";
import { decodeLink, fileData, termsOf } from "../../core/exercise-file/index.ts";
import { titleOf } from "../../core/packages/page.ts";
import { PivotTutor } from "../../element/pivot-tutor.ts";
import type { App, Screen } from "../app.ts";
import { watchSkills } from "../practise/skills/watch.ts";
import { linkKey } from "../work.ts";

/** What an instructor's link opens: the element as it is on their own page, with the work among the site's. */
export function assignmentScreen(app: App, [code = ""]: string[]): Screen {
  const { assignment } = decodeLink(code);
  const tutor = new PivotTutor();
  const about = { title: titleOf(assignment), address: `#/assignment/${code}` };
  tutor.siteSaving = { place: { key: linkKey(termsOf(assignment)), about } };
  watchSkills(app.store, tutor);
  tutor.textContent = JSON.stringify(fileData(assignment));
  return { title: titleOf(assignment), render: () => html`${tutor}` };
}

export function embedScreen(app: App, parts: string[]): Screen {
  return { ...assignmentScreen(app, parts), bare: true };
}
