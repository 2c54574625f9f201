import { dualFeasible, feasible, infeasible, phase1, size, unbounded } from "../../core/practice/recipes.ts";
import { inStep } from "../../core/practice/skill.ts";
import type { TopicPractice } from "../../core/practice/topic-practice.ts";
import { say } from "./messages.ts";

export default {
  rank: 20,
  drills: {
    graphical: {
      title: say("drill.graphical.title"),
      lesson: "graphical",
      exercise: { task: "graphical" },
      levels: {
        easy: [size(2, 2, 2, feasible)],
        medium: [size(3, 2, 2, feasible), size(2, 2, 2, dualFeasible), size(3, 2, 2, phase1)],
        hard: [
          size(4, 2, 3, phase1),
          size(3, 2, 2, { stage: "phase-0" }),
          size(3, 2, 1, unbounded),
          size(3, 2, 2, infeasible),
        ],
      },
    },
  },
  skillGroup: { id: "forms", title: say("group.forms") },
  skills: [
    {
      id: "drawing",
      name: say("skill.drawing.name"),
      advice: say("skill.drawing.advice"),
      drill: "graphical",
      needed: inStep(["graphical"], "line", "side", "region"),
    },
    {
      id: "vertices",
      name: say("skill.vertices.name"),
      advice: say("skill.vertices.advice"),
      drill: "graphical",
      needed: inStep(["graphical"], "vertices", "ending", "optimum"),
    },
  ],
} satisfies TopicPractice;
