import type { Topic } from "../../ui/task-view.ts";
import styles from "./transport.css";
import { TransportView } from "./transport-view.ts";

export default {
  tasks: {
    transport: {
      label: "Transportation",
      purpose: "Build a starting plan, and improve it loop by loop.",
      input: "table",
      View: TransportView,
    },
    hungarian: {
      label: "Hungarian method",
      purpose: "Reduce the table, cover its zeros, and assign.",
      input: "table",
      View: TransportView,
    },
  },
  styles,
} satisfies Topic;
