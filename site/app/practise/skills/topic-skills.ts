import { inStep, inTask, type Skill } from "./skill.ts";

export const formSkills: Skill[] = [
  {
    id: "model-constraints",
    name: "Modelling the constraints",
    advice: "Give each limit in the story a row of its own. Then try a plan that the story allows, and one it forbids.",
    drill: "modelling",
    needed: inTask("model"),
    codes: ["model-allows", "model-forbids"],
  },
  {
    id: "model-objective",
    name: "Modelling the objective",
    advice: "Ask what one unit of each variable earns or costs, and whether more of that total is better or worse.",
    drill: "modelling",
    needed: inTask("model"),
  },
  {
    id: "drawing",
    name: "Drawing the region",
    advice:
      "Find two points where the constraint holds with equality. Then test a point off the line to find its side.",
    drill: "graphical",
    needed: inStep(["graphical"], "line", "side", "region"),
  },
  {
    id: "vertices",
    name: "Vertices and the optimum",
    advice: "Solve the two equations that meet at a vertex, exactly. Compare the objective at the feasible ones.",
    drill: "graphical",
    needed: inStep(["graphical"], "vertices", "ending", "optimum"),
  },
  {
    id: "substitution",
    name: "Free and non-positive variables",
    advice: "A free variable is a difference of two non-negative ones. A non-positive one is the negative of one.",
    drill: "standard-form",
    recipes: [{ mixedSigns: true }],
    needed: inStep(["standard-form"], "variables"),
  },
  {
    id: "slacks",
    name: "Slack variables",
    advice: "Each inequality gets a slack of its own, added to its smaller side. An equation gets none.",
    drill: "standard-form",
    needed: inStep(["standard-form"], "equations"),
  },
  {
    id: "first-tableau",
    name: "The objective and the first tableau",
    advice: "To maximise, minimise the negative of the whole objective. Then copy each equation, sign by sign.",
    drill: "standard-form",
    needed: inStep(["standard-form"], "objective", "tableau"),
  },
];

export const dualitySkills: Skill[] = [
  {
    id: "dual-signs",
    name: "Signs and relations in the dual",
    advice: "A row's relation gives its dual variable's sign, and a variable's sign gives its dual row's relation.",
    drill: "dual",
    recipes: [{ mixedSigns: true }],
    needed: inTask("dual"),
    codes: ["dual-sign", "dual-relation"],
    traps: ["dual-sign", "dual-relation"],
  },
  {
    id: "dual-shape",
    name: "Writing the dual",
    advice: "Rows become variables and columns become rows. The costs and the right-hand sides change places.",
    drill: "dual",
    needed: inTask("dual"),
  },
  {
    id: "dual-theory",
    name: "Weak duality and complementary slackness",
    advice: "Each feasible dual point bounds the primal. At the optimum, a row with slack has a dual value of zero.",
    drill: "dual-solution",
    needed: inStep(["dual-solution"], "pairing", "weak", "slackness"),
  },
  {
    id: "dual-values",
    name: "Reading the dual solution",
    advice: "Look under the slacks, or in Q's objective row. Check each sign by asking whether more of that row helps.",
    drill: "dual-solution",
    needed: inStep(["dual-solution"], "tableau", "q"),
  },
  {
    id: "ranges",
    name: "Ranges",
    advice: "Each row or column gives a limit on the change. Take the tightest on each side, and add it to the value.",
    drill: "sensitivity",
    needed: inStep(["sensitivity"], "rhs-range", "cost-range"),
  },
  {
    id: "prices",
    name: "Shadow prices and reduced costs",
    advice: "A price in the objective row is for one unit, and holds only as far as the basis does.",
    drill: "sensitivity",
    needed: inStep(["sensitivity"], "shadow-price", "slack", "reduced-cost", "force", "buy", "sell", "break-even"),
  },
  {
    id: "changes",
    name: "Changing the optimal tableau",
    advice: "A changed column is multiplied by Q. A changed or added row must be cleared of the basic variables.",
    drill: "what-if",
    needed: inStep(["what-if"], "work"),
  },
];

export const transportSkills: Skill[] = [
  {
    id: "balancing",
    name: "Setting up a table",
    advice: "Compare the totals. The dummy goes on the side that is short, takes the difference and costs nothing.",
    drill: "transport",
    recipes: [{ balanced: false }],
    needed: inStep(["transport", "hungarian"], "maximise", "balance", "forbid"),
  },
  {
    id: "starting-plan",
    name: "The starting plan",
    advice: "Ship as much as the row and the column both allow. If both run out at once, a basic zero is needed.",
    drill: "transport",
    needed: inStep(["transport"], "penalties", "cell", "amount"),
  },
  {
    id: "multipliers",
    name: "Multipliers and adjusted costs",
    advice: "On every basic cell, zeros included, u + v is the cost. Elsewhere take u and v from the cost.",
    drill: "transport",
    needed: inStep(["transport"], "multipliers", "adjusted", "enter"),
  },
  {
    id: "loops",
    name: "Loops and shifts",
    advice: "Turn only at basic cells, and alternate the signs. Shift the smallest flow of the corners that lose.",
    drill: "transport",
    needed: inStep(["transport"], "loop", "shift", "leave", "flows"),
  },
  {
    id: "conclusion",
    name: "Reporting the plan",
    advice: "Total the plan with the original costs. It is infeasible only if an optimal plan uses a forbidden link.",
    drill: "transport",
    needed: inStep(["transport", "hungarian"], "conclude"),
  },
  {
    id: "hungarian",
    name: "The Hungarian method",
    advice: "Cover the zeros with the fewest lines. Subtract the least uncovered entry, and add it where lines cross.",
    drill: "hungarian",
    needed: inStep(["hungarian"], "reduce", "cover", "adjust", "assign"),
  },
];
