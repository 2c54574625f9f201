import type { WrittenExercise } from "../../core/generating.ts";
import type { Levels } from "../../core/practice/drill-topic.ts";
import { dualFeasible, feasible, phase1, size } from "../../core/practice/recipes.ts";
import { inStep } from "../../core/practice/skill.ts";
import type { TopicPractice } from "../../core/practice/topic-practice.ts";
import { say } from "./messages.ts";

/** The tutor chooses what to ask, but for these harder cases. */
const withOptimum = (...harder: WrittenExercise[]): Levels => ({
  easy: [size(2, 2, 2, feasible)],
  medium: [size(3, 3, 2, feasible), size(2, 3, 2, dualFeasible)],
  hard: [
    size(3, 4, 3, feasible),
    size(3, 3, 3, phase1),
    ...harder.map((fields) => size(3, 3, 2, { ...feasible, fields })),
  ],
});

const uses = { r1: 2, r2: 1, r3: 1 };

export default {
  rank: 60,
  drills: {
    sensitivity: {
      title: say("drill.sensitivity.title"),
      lesson: "sensitivity",
      exercise: { task: "sensitivity" },
      levels: withOptimum({
        questions: [
          { ask: "buy", of: "r1", amount: 10 },
          { ask: "sell", of: "r2", amount: 1 },
          { ask: "break-even", uses },
        ],
      }),
    },
    "what-if": {
      title: say("drill.what-if.title"),
      lesson: "sensitivity",
      exercise: { task: "what-if" },
      levels: withOptimum(
        { change: { add: "x1 + x2 + x3 <= 2" } },
        { change: { product: { x4: { cost: 20, uses } } } },
      ),
    },
  },
  skillGroup: { id: "prices", title: say("group.prices") },
  skills: [
    {
      id: "ranges",
      name: say("skill.ranges.name"),
      advice: say("skill.ranges.advice"),
      drill: "sensitivity",
      needed: inStep(["sensitivity"], "rhs-range", "cost-range"),
    },
    {
      id: "prices",
      name: say("skill.prices.name"),
      advice: say("skill.prices.advice"),
      drill: "sensitivity",
      needed: inStep(["sensitivity"], "shadow-price", "slack", "reduced-cost", "force", "buy", "sell", "break-even"),
    },
    {
      id: "changes",
      name: say("skill.changes.name"),
      advice: say("skill.changes.advice"),
      drill: "what-if",
      needed: inStep(["what-if"], "work"),
    },
  ],
} satisfies TopicPractice;
