/** The editors for other input than a linear program, gathered from each topic's editor.ts. */

import gathered from "#gathered/editor";
import type { TopicEditor } from "../../ui/editor/topic-editor.ts";

export const topicEditors: TopicEditor[] = gathered;

export function addEditorStyles(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(topicEditors.flatMap(({ styles }) => styles ?? []).join("\n"));
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
