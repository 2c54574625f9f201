import { html, nothing, type TemplateResult } from "lit";

const kinds = { "#/problem": "Linear program", "#/transport": "Transportation or assignment table" };

/** The way from the editor of one kind of problem to the other's. */
export function ownKindsView(): TemplateResult {
  return html`<nav class="own-kinds" aria-label="Kind of problem">${Object.entries(kinds).map(
    ([address, label]) =>
      html`<a href=${address} aria-current=${location.hash.startsWith(address) ? "page" : nothing}>${label}</a>`,
  )}</nav>`;
}
