import type { TopicViews } from "../../ui/task-view.ts";
import styles from "./standard-form.css";
import { StandardFormView } from "./standard-form-view.ts";

export default { views: { "standard-form": StandardFormView }, styles } satisfies TopicViews;
