import { html, type TemplateResult } from "lit";

/** An author's text. */
export function markdownView(text: string): TemplateResult {
  return html`<p>${text}</p>`;
}
