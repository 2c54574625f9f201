import { SheetView } from "../../ui/sheet.ts";
import type { Topic } from "../../ui/task-view.ts";
import { PivotView } from "./pivot-view.ts";

export default {
  tasks: {
    pivot: { label: "Pivot", purpose: "Choose each pivot, and say how it ends.", input: "problem", View: PivotView },
    paper: {
      label: "Check my run",
      purpose: "Paste the tableaux that you worked on paper, and see where they first go wrong.",
      input: "problem",
      View: SheetView,
    },
  },
} satisfies Topic;
