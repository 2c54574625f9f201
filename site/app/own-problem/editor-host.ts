import { html, nothing, type TemplateResult } from "lit";
import type { EditorHost } from "../../ui/editor/topic-editor.ts";
import type { App } from "../app.ts";
import { say } from "../messages.ts";
import { fileDrop, openTextFile } from "../text-file.ts";
import { tutorScreen } from "../tutor-screen.ts";
import { exerciseAt } from "./run-address.ts";
import { type EditorEntry, editors } from "./topic-editors.ts";

function editorLinksView(current: string): TemplateResult {
  return html`<nav class="own-kinds" aria-label=${say("problem.kind")}>${editors.map(
    ({ route, label }) => html`<a href="#/${route}" aria-current=${route === current ? "page" : nothing}>${label}</a>`,
  )}</nav>`;
}

export function editorHost(app: App, { route, record: { key } }: EditorEntry): EditorHost {
  return {
    engine: app.engine,
    redraw: app.redraw,
    load: (isSound) => app.store.read(key, isSound),
    save(entered) {
      app.store.write(key, entered);
      app.withdrawOffer();
    },
    follow: (changed) => app.follow(key, changed),
    notify: (message, act) => app.notify({ message, action: act && { label: say("problem.bring-back"), act } }),
    readFile: (file, use) => void openTextFile(app, file, use),
    panelView(sections, openFile) {
      const drop = fileDrop(openFile);
      return html`${editorLinksView(route)}<div class="panel editor" @dragover=${drop} @drop=${drop}>${sections}</div>`;
    },
    runScreen: ({ how, code, inEditor, backLabel }) =>
      tutorScreen(app, exerciseAt(`#/${route}/${how}`, code, inEditor), { label: backLabel, address: `#/${route}` }),
  };
}
