import { SheetView } from "../../ui/sheet.ts";
import type { TopicViews } from "../../ui/task-view.ts";
import styles from "./modelling.css";

export default { views: { model: SheetView }, styles } satisfies TopicViews;
