import { html, nothing, type TemplateResult } from "lit";
import { describeFault, faultOf } from "../../../wasm/index.ts";
import { button } from "../../ui/controls.ts";
import { fileChoice } from "../../ui/fields.ts";
import type { App, Screen } from "../app.ts";
import { say } from "../messages.ts";
import { editors } from "../own-problem/topic-editors.ts";
import { savedRunsView, titleIn } from "../work-list.ts";
import { exportProgress, importProgress, type Records, readProgress, replaceRecords } from "./progress-file.ts";
import { savedTries } from "./skills/tries.ts";
import { skillTable, weakSpotsView } from "./skills/views.ts";

function nameOf([key, record]: Records[number]): string {
  if (key.startsWith("work:")) return titleIn(record);
  if (key.startsWith("typing:")) return say("import.record.typing");
  return editors.find((each) => each.record.key === key)?.record.name ?? say("import.record.other", { key });
}

export function progressScreen(app: App): Screen {
  let outcome: TemplateResult | typeof nothing = nothing;
  /** Of each record that differs, the side that is not in use, and whose that is. */
  let spare: Records = [];
  let spareIsFile = true;

  const open = async (file: File): Promise<void> => {
    try {
      const { added, conflicts } = importProgress(app, await readProgress(file));
      const gain =
        added === 0
          ? say("import.added.none")
          : say(added === 1 ? "import.added.one" : "import.added.many", { count: added.toLocaleString("en") });
      outcome = html`<p class="note">${say("import.done", { file: file.name })} ${gain}</p>`;
      spare = conflicts;
      spareIsFile = true;
    } catch (error) {
      outcome = html`<p class="fault">${say("import.refused", { file: file.name })} ${describeFault(faultOf(error))}</p>`;
    }
    app.redraw();
  };
  const swap = (): void => {
    const inUse: Records = spare.map(([key, record]) => [key, app.store.read(key, () => true) ?? record]);
    replaceRecords(app, spare);
    spare = inUse;
    spareIsFile = !spareIsFile;
  };
  const conflictsView = (): TemplateResult => html`<div class="note">
    <p>${say("import.conflict")} ${say(spareIsFile ? "import.in-use.browser" : "import.in-use.file")}</p>
    <ul>${spare.map((each) => html`<li>${nameOf(each)}</li>`)}</ul>
    ${button(spareIsFile ? say("import.use.file") : say("import.use.browser"), swap)}</div>`;

  const render = (): TemplateResult => {
    const { level } = app.settings;
    const tries = savedTries(app.store);
    const weakSpots = weakSpotsView(tries, 3, level);
    const none = html`<p>${say("progress.no-weak-spots")}</p>`;
    return html`<div class="panel progress"><div>
      <section><h2>${say("progress.weak-spots")}</h2>${weakSpots.length > 0 ? weakSpots : none}</section>
      <section><h2>${say("progress.work")}</h2>${savedRunsView(app)}</section>
      <section><h2>${say("progress.keep")}</h2>
        <p>${say("progress.keep-help")}</p>
        <div class="actions">${button(say("progress.export"), () => exportProgress(app))}
          ${fileChoice(say("progress.import"), (file) => void open(file))}</div>
        <div role="status">${outcome}${spare.length > 0 ? conflictsView() : nothing}</div>
      </section></div>
      <section><h2>${say("progress.skills")}</h2>${skillTable(tries, level)}</section></div>`;
  };
  return { title: say("progress.title"), render };
}
