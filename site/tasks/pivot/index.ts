import type { Topic } from "../topic.ts";
import { PivotView } from "./pivot-view.ts";

export const pivotTopic: Topic = {
  tasks: {
    pivot: { label: "Pivot", purpose: "Choose each pivot, and say how it ends.", input: "problem", View: PivotView },
  },
};
