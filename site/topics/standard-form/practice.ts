import { ofAnyShape } from "../../core/practice/recipes.ts";
import { inStep } from "../../core/practice/skill.ts";
import type { TopicPractice } from "../../core/practice/topic-practice.ts";
import { say } from "./messages.ts";

export default {
  rank: 30,
  drills: {
    "standard-form": {
      title: say("drill.standard-form.title"),
      lesson: "standard-form",
      exercise: { task: "standard-form" },
      levels: ofAnyShape,
    },
  },
  skillGroup: { id: "forms", title: say("group.forms") },
  skills: [
    {
      id: "substitution",
      name: say("skill.substitution.name"),
      advice: say("skill.substitution.advice"),
      drill: "standard-form",
      recipes: [{ mixedSigns: true }],
      needed: inStep(["standard-form"], "variables"),
    },
    {
      id: "slacks",
      name: say("skill.slacks.name"),
      advice: say("skill.slacks.advice"),
      drill: "standard-form",
      needed: inStep(["standard-form"], "equations"),
    },
    {
      id: "first-tableau",
      name: say("skill.first-tableau.name"),
      advice: say("skill.first-tableau.advice"),
      drill: "standard-form",
      needed: inStep(["standard-form"], "objective", "tableau"),
    },
  ],
} satisfies TopicPractice;
