/** The ways to get an assignment to a class. */

import elementScript from "built:element";
import { html, nothing, type TemplateResult } from "lit";
import { describeFault, faultOf } from "../../../wasm/index.ts";
import { type Assignment, encodeLink } from "../../core/exercise-file/index.ts";
import { frameSnippet, scriptSnippet, singlePage, titleOf } from "../../core/packages/page.ts";
import { scormPackage } from "../../core/packages/scorm.ts";
import { button } from "../../ui/controls.ts";
import { download, slug } from "../../ui/download.ts";
import type { App } from "../app.ts";
import type { Draft } from "./edited-assignment.ts";
import { textField } from "./inputs.ts";
import { worksheetView } from "./worksheet.ts";

type Audience = Pick<Draft, "address" | "students">;

function wayView(name: string, purpose: unknown, content: unknown): TemplateResult {
  return html`<div class="way" role="group" aria-label=${name}><div><h3>${name}</h3><p class="help">${purpose}</p></div><div class="actions">${content}</div></div>`;
}

/** Null unless it is the address of a page on the web or on this computer. */
function siteAt(typed: string): URL | null {
  try {
    const text = typed.trim() || location.href;
    const site = new URL(/^[a-z]+:\/\//i.test(text) ? text : `https://${text}`);
    site.hash = "";
    if (!/(\/|\.html?)$/i.test(site.pathname)) site.pathname += "/";
    return /^(https?|file):$/.test(site.protocol) ? site : null;
  } catch {
    return null;
  }
}

const isPrivate = ({ protocol, hostname }: URL): boolean =>
  protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1])$/.test(hostname);

/** The clipboard may be refused, so the text is selected too. */
function copyView(app: App, label: string, text: string): TemplateResult {
  const copy = ({ currentTarget }: Event): void => {
    (currentTarget as Element).parentElement?.querySelector("textarea")?.select();
    const copied = async (): Promise<void> => navigator.clipboard.writeText(text);
    copied().then(
      () => app.notify({ message: "Copied." }),
      () => app.notify({ message: "The text is selected. Press Ctrl+C to copy it." }),
    );
  };
  return html`<textarea readonly rows="2" aria-label=${label} .value=${text}></textarea>
    <button type="button" aria-label="Copy: ${label}" @click=${copy}>Copy</button>`;
}

function linksView(app: App, assignment: Assignment, site: URL | null): TemplateResult {
  let code = "";
  let obstacle = site ? "" : "The site's address above is not a web address.";
  try {
    code = encodeLink(assignment);
  } catch (error) {
    obstacle = describeFault(faultOf(error));
  }
  const fault = obstacle ? html`<p class="fault">${obstacle}</p>` : null;
  const link = `${site}#/assignment/${code}`;
  return html`${wayView(
    "Link",
    html`The exercise is inside it. Students hand in a file. ${fault ? nothing : html`<a href=${link} target="_blank">Try it</a>`}`,
    fault ?? copyView(app, "The link", link),
  )}${wayView(
    "Frame",
    "For Canvas, or any page that takes an iframe. Runestone and other SPLICE hosts get the score.",
    fault ?? copyView(app, "The iframe snippet", frameSnippet(assignment, `${site}#/embed/${code}`)),
  )}`;
}

/** `file` is the exercise file as the instructor has it, with their comments. */
export function handOutView(
  app: App,
  assignment: Assignment,
  file: string,
  { address, students = [] }: Audience,
  edit: (changes: Partial<Audience>) => void,
): TemplateResult {
  const name = slug(titleOf(assignment));
  const site = siteAt(address);
  // The site in one file has no script beside it.
  const hasScript = site && !isPrivate(site) && /\/(index\.html)?$/.test(site.pathname);
  const script = hasScript ? new URL("pivot-tutor.js", site).href : "pivot-tutor.js";
  const saves = (label: string, fileName: string, type: string, content: () => string | Uint8Array): TemplateResult =>
    button(label, () => download(fileName, content(), type));
  const ending = /^\s*\{/.test(file) ? "json" : "yaml";
  return html`<div class="ways">
    ${wayView(
      "SCORM package",
      "For Moodle and other gradebooks. It reports the score and resumes.",
      saves("Download the SCORM package", `${name}.zip`, "application/zip", () => scormPackage(assignment)),
    )}
    ${wayView(
      "Single page",
      "One file to post or send. It works offline, and students hand in a file.",
      saves("Download the page", `${name}.html`, "text/html", () => singlePage(assignment)),
    )}
    ${wayView(
      "On paper",
      "A page to print, and its key with every step worked.",
      worksheetView(app, assignment, students, (students) => edit({ students })),
    )}
    ${wayView(
      "Exercise file",
      "Keep it: you grade against it, and can open it here again.",
      saves("Download the file", `${name}.${ending}`, `application/${ending}`, () => file),
    )}
    <div class="hosted">${textField("The site's address, for the link and the snippets below", address, (typed = "") => edit({ address: typed }), { placeholder: siteAt("")?.href })}
    ${site && isPrivate(site) ? html`<p class="note">This copy of Pivot Tutor is on your own computer, so the link and the frame work only for you. Give the address of a copy on the web, or hand out the package or the page.</p>` : nothing}</div>
    ${linksView(app, assignment, site)}
    ${wayView(
      "Script",
      hasScript ? "For a page of your own." : "For a page of your own. Put pivot-tutor.js beside it.",
      html`${copyView(app, "The script snippet", scriptSnippet(assignment, script))}${hasScript ? nothing : saves("Download pivot-tutor.js", "pivot-tutor.js", "text/javascript", elementScript)}`,
    )}
    </div>`;
}
