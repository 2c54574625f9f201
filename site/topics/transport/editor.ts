import type { TopicEditor } from "../../ui/editor/topic-editor.ts";
import styles from "./editor/editor.css";
import { route, tableScreen } from "./editor/screen.ts";
import { say } from "./messages.ts";

export default {
  route,
  label: say("editor.label"),
  record: { key: "table", name: say("editor.record-name") },
  styles,
  screen: tableScreen,
} satisfies TopicEditor;
