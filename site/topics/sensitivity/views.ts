import { SheetView } from "../../ui/sheet.ts";
import type { Topic } from "../../ui/task-view.ts";
import { ReportView } from "./report-view.ts";
import styles from "./sensitivity.css";
import { WhatIfView } from "./what-if-view.ts";

export default {
  tasks: {
    report: {
      label: "Sensitivity report",
      purpose: "Read the prices and ranges, slide a number, and ask what if.",
      input: "problem",
      explorer: true,
      View: ReportView,
    },
    sensitivity: {
      label: "Sensitivity questions",
      purpose: "Work out prices and ranges from the optimal tableau.",
      input: "problem",
      View: SheetView,
    },
    "what-if": {
      label: "What if",
      purpose: "Work a change into the optimal tableau, and pivot on from it.",
      input: "problem",
      View: WhatIfView,
    },
  },
  styles,
} satisfies Topic;
