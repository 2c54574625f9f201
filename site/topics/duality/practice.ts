import {
  dualFeasible,
  feasible,
  infeasible,
  ofAnyShape,
  phase1,
  size,
  unbounded,
} from "../../core/practice/recipes.ts";
import { inStep, inTask } from "../../core/practice/skill.ts";
import type { TopicPractice } from "../../core/practice/topic-practice.ts";
import { say } from "./messages.ts";

export default {
  rank: 50,
  drills: {
    dual: { title: say("drill.dual.title"), lesson: "duality", exercise: { task: "dual" }, levels: ofAnyShape },
    "primal-dual": {
      title: say("drill.primal-dual.title"),
      lesson: "dual-simplex",
      exercise: { task: "primal-dual" },
      levels: {
        easy: [size(2, 2, 2, feasible)],
        medium: [size(2, 3, 2, feasible), size(3, 2, 2, dualFeasible)],
        hard: [size(3, 3, 3, feasible), size(3, 3, 3, dualFeasible), size(3, 3, 2, { ...feasible, ...unbounded })],
      },
    },
    "dual-solution": {
      title: say("drill.dual-solution.title"),
      lesson: "duality",
      exercise: { task: "dual-solution" },
      levels: {
        easy: [size(2, 2, 2, feasible)],
        medium: [size(3, 3, 2, feasible), size(3, 3, 2, dualFeasible)],
        hard: [size(3, 4, 3, phase1), size(3, 3, 2, unbounded), size(3, 3, 2, infeasible)],
      },
    },
  },
  skillGroup: { id: "prices", title: say("group.prices") },
  skills: [
    {
      id: "dual-signs",
      name: say("skill.dual-signs.name"),
      advice: say("skill.dual-signs.advice"),
      drill: "dual",
      recipes: [{ mixedSigns: true }],
      needed: inTask("dual"),
      codes: ["dual-sign", "dual-relation"],
      traps: ["dual-sign", "dual-relation"],
    },
    {
      id: "dual-shape",
      name: say("skill.dual-shape.name"),
      advice: say("skill.dual-shape.advice"),
      drill: "dual",
      needed: inTask("dual"),
    },
    {
      id: "dual-theory",
      name: say("skill.dual-theory.name"),
      advice: say("skill.dual-theory.advice"),
      drill: "dual-solution",
      needed: inStep(["dual-solution"], "pairing", "weak", "slackness"),
    },
    {
      id: "dual-values",
      name: say("skill.dual-values.name"),
      advice: say("skill.dual-values.advice"),
      drill: "dual-solution",
      needed: inStep(["dual-solution"], "tableau", "q"),
    },
  ],
} satisfies TopicPractice;
