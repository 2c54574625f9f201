/** The editors of Your problem: the one for linear programs, and those gathered from each topic's editor.ts. */

import gathered from "#gathered/editor";
import type { TopicEditor } from "../../ui/editor/topic-editor.ts";
import { say } from "../messages.ts";
import { problemKey } from "./entered-problem.ts";

export const topicEditors: TopicEditor[] = gathered;

export type EditorEntry = Omit<TopicEditor, "screen">;

export const problemEditor: EditorEntry = {
  route: "problem",
  label: say("problem.kind.linear"),
  record: { key: problemKey, name: say("import.record.problem") },
};

export const editors: EditorEntry[] = [problemEditor, ...topicEditors];

export function addEditorStyles(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(topicEditors.flatMap(({ styles }) => styles ?? []).join("\n"));
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
