import { SheetView } from "../../ui/sheet.ts";
import type { TopicViews } from "../../ui/task-view.ts";
import styles from "./duality.css";
import { SideBySideView } from "./side-by-side-view.ts";

export default {
  views: { dual: SheetView, "primal-dual": SideBySideView, "dual-solution": SheetView, duality: SheetView },
  styles,
} satisfies TopicViews;
