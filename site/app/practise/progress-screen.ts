import { html, nothing, type TemplateResult } from "lit";
import { describeFault, faultOf } from "../../../wasm/index.ts";
import { tableKey } from "../../topics/transport/editor/entered-table.ts";
import { button } from "../../ui/controls.ts";
import { fileChoice } from "../../ui/fields.ts";
import { counted } from "../../ui/notation.ts";
import type { App, Screen } from "../app.ts";
import { savedRunsView, titleIn } from "../work-list.ts";
import { exportProgress, importProgress, type Records, readProgress, replaceRecords } from "./progress-file.ts";
import { savedTries } from "./skills/tries.ts";
import { skillTable, weakSpotsView } from "./skills/views.ts";

const draftWords = new Map([
  ["draft", "The text of Your problem"],
  [tableKey, "Your transportation table"],
]);

function nameOf([key, record]: Records[number]): string {
  if (key.startsWith("work:")) return titleIn(record);
  if (key.startsWith("typing:")) return "An answer that was typed but not checked";
  return draftWords.get(key) ?? `The saved page "${key}"`;
}

export function progressScreen(app: App): Screen {
  let outcome: TemplateResult | typeof nothing = nothing;
  /** Of each record that differs, the side that is not in use, and whose that is. */
  let spare: Records = [];
  let spareIsFile = true;

  const open = async (file: File): Promise<void> => {
    try {
      const { added, conflicts } = importProgress(app, await readProgress(file));
      const gain = added > 0 ? `${counted(added, "record")} added or brought up to date.` : "It has nothing to add.";
      outcome = html`<p class="note">${file.name} was imported. ${gain}</p>`;
      spare = conflicts;
      spareIsFile = true;
    } catch (error) {
      outcome = html`<p class="fault">${file.name} was not imported. ${describeFault(faultOf(error))}</p>`;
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
    <p>Here the file and this browser went different ways. ${spareIsFile ? "This browser's" : "The file's"} work is in use.</p>
    <ul>${spare.map((each) => html`<li>${nameOf(each)}</li>`)}</ul>
    ${button(spareIsFile ? "Use the file's instead" : "Go back to this browser's", swap)}</div>`;

  const render = (): TemplateResult => {
    const { level } = app.settings;
    const tries = savedTries(app.store);
    const weakSpots = weakSpotsView(tries, 3, level);
    const none = html`<p>Nothing yet. A skill is listed here once you have got it wrong twice.</p>`;
    return html`<div class="panel progress"><div>
      <section><h2>What to work on</h2>${weakSpots.length > 0 ? weakSpots : none}</section>
      <section><h2>Your work</h2>${savedRunsView(app)}</section>
      <section><h2>Keep your progress</h2>
        <p>Your work is saved in this browser and nowhere else. Export it to keep a copy, or to go on with it on another device.</p>
        <div class="actions">${button("Export my progress", () => exportProgress(app))}
          ${fileChoice("Import progress…", (file) => void open(file))}</div>
        <div role="status">${outcome}${spare.length > 0 ? conflictsView() : nothing}</div>
      </section></div>
      <section><h2>Your skills</h2>${skillTable(tries, level)}</section></div>`;
  };
  return { title: "Your progress", render };
}
