import type { TopicViews } from "../../ui/task-view.ts";
import styles from "./graphical.css";
import { GraphicalView } from "./graphical-view.ts";

export default { views: { graphical: GraphicalView }, styles } satisfies TopicViews;
