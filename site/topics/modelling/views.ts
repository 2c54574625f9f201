import type { TopicViews } from "../../ui/task-view.ts";
import styles from "./modelling.css";

export default { styles } satisfies TopicViews;
