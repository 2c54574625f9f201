import type { TopicViews } from "../../ui/task-view.ts";
import { ReportView } from "./report-view.ts";
import styles from "./sensitivity.css";
import { WhatIfView } from "./what-if-view.ts";

export default { views: { report: ReportView, "what-if": WhatIfView }, styles } satisfies TopicViews;
