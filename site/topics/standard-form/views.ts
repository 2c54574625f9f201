import type { Topic } from "../../ui/task-view.ts";
import styles from "./standard-form.css";
import { StandardFormView } from "./standard-form-view.ts";

export default {
  tasks: {
    "standard-form": {
      label: "Standard form",
      purpose: "Convert the problem, and build its first tableau.",
      input: "problem",
      View: StandardFormView,
    },
  },
  styles,
} satisfies Topic;
