import type { TopicViews } from "../../ui/task-view.ts";
import styles from "./duality.css";
import { SideBySideView } from "./side-by-side-view.ts";

export default { views: { "primal-dual": SideBySideView }, styles } satisfies TopicViews;
