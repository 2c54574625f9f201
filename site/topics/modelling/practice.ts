import { inTask } from "../../core/practice/skill.ts";
import type { TopicPractice } from "../../core/practice/topic-practice.ts";
import { say } from "./messages.ts";

export default {
  rank: 10,
  // Stories cannot be generated.
  setDrills: { modelling: { lesson: "modelling", task: "model" } },
  skillGroup: { id: "forms", title: say("group.forms") },
  skills: [
    {
      id: "model-constraints",
      name: say("skill.model-constraints.name"),
      advice: say("skill.model-constraints.advice"),
      drill: "modelling",
      needed: inTask("model"),
      codes: ["model-allows", "model-forbids"],
    },
    {
      id: "model-objective",
      name: say("skill.model-objective.name"),
      advice: say("skill.model-objective.advice"),
      drill: "modelling",
      needed: inTask("model"),
    },
  ],
} satisfies TopicPractice;
