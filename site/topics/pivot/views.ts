import { SheetView } from "../../ui/sheet.ts";
import type { TopicViews } from "../../ui/task-view.ts";
import styles from "./pivot.css";
import { PivotView } from "./pivot-view.ts";

class PaperView extends SheetView {
  /** The run is right as far as it goes, and the student adds to it. */
  readonly codesThatAskAgain = ["unfinished"];
}

export default { views: { pivot: PivotView, paper: PaperView }, styles } satisfies TopicViews;
