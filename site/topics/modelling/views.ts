import { SheetView } from "../../ui/sheet.ts";
import type { Topic } from "../../ui/task-view.ts";
import styles from "./modelling.css";

export default {
  tasks: {
    model: {
      label: "Model a story",
      purpose: "Turn a story into a linear program.",
      input: "exercise",
      View: SheetView,
    },
  },
  styles,
} satisfies Topic;
