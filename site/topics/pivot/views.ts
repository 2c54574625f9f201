import { SheetView } from "../../ui/sheet.ts";
import type { TopicViews } from "../../ui/task-view.ts";
import { PivotView } from "./pivot-view.ts";

export default { views: { pivot: PivotView, paper: SheetView } } satisfies TopicViews;
