import type { TopicEditor } from "../../ui/editor/topic-editor.ts";
import { say } from "./app.messages.ts";
import styles from "./editor/editor.css";
import { route, tableScreen } from "./editor/screen.ts";

export default {
  route,
  label: say("editor.label"),
  record: { key: "table", name: say("editor.record-name") },
  styles,
  screen: tableScreen,
} satisfies TopicEditor;
