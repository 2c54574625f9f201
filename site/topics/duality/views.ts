import { SheetView } from "../../ui/sheet.ts";
import type { Topic } from "../../ui/task-view.ts";
import styles from "./duality.css";
import { SideBySideView } from "./side-by-side-view.ts";

export default {
  tasks: {
    dual: {
      label: "Write the dual",
      purpose: "Type the dual, in any names and any order.",
      input: "problem",
      View: SheetView,
    },
    "primal-dual": {
      label: "Primal and dual side by side",
      purpose: "Pivot in either tableau, and see the same step in the other.",
      input: "problem",
      View: SideBySideView,
    },
    "dual-solution": {
      label: "Read the dual's solution",
      purpose: "Find how the dual ends, and read its optimum from the last tableau and from Q.",
      input: "problem",
      View: SheetView,
    },
    duality: {
      label: "Explore the dual",
      purpose: "See the dual, both solutions and their slacks, and try weak duality.",
      input: "problem",
      explorer: true,
      View: SheetView,
    },
  },
  styles,
} satisfies Topic;
