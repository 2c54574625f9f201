import type { Topic } from "../topic.ts";
import styles from "./standard-form.css";
import { StandardFormView } from "./standard-form-view.ts";

export const standardFormTopic: Topic = {
  tasks: {
    "standard-form": {
      label: "Standard form",
      purpose: "Convert the problem, and build its first tableau.",
      input: "problem",
      View: StandardFormView,
    },
  },
  styles,
};
