import type { TopicViews } from "../../ui/task-view.ts";
import styles from "./transport.css";
import { TransportView } from "./transport-view.ts";

export default { views: { transport: TransportView, hungarian: TransportView }, styles } satisfies TopicViews;
