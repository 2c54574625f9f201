import { SheetView } from "../../views/sheet.ts";
import type { Topic } from "../topic.ts";
import styles from "./modelling.css";

export const modellingTopic: Topic = {
  tasks: {
    model: {
      label: "Model a story",
      purpose: "Turn a story into a linear program.",
      input: "exercise",
      View: SheetView,
    },
  },
  styles,
};
