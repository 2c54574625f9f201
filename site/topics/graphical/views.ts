import type { Topic } from "../../ui/task-view.ts";
import styles from "./graphical.css";
import { GraphicalView } from "./graphical-view.ts";

export default {
  tasks: {
    graphical: {
      label: "Graphical method",
      purpose: "Draw a problem in two variables, and read its answer from the picture.",
      input: "problem",
      View: GraphicalView,
    },
  },
  styles,
} satisfies Topic;
