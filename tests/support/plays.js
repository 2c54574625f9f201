/** A small exercise of each task and method, with the right answers, and a student who gives them. */

const problem = "max 3x\n2x <= 4";

// A step is the name of a control, the texts of an answer's boxes, a cell, or a text for one box.
const cell = (row, column) => ({ cell: [row, column] });
const pivot = cell(1, 1);

export const plays = {
  pivot: [{ problem, arithmetic: "tableau" }, pivot, ["6", "0", "3/2", "2", "1", "1/2"], "Optimal"],
  unbounded: [{ problem: "max x\n-x <= 1" }, "Unbounded", cell(0, 1)],
  "big-m": [
    { problem: "min 3x\nx >= 1\nx <= 2", method: "big-m" },
    ...["row 1", "Check", "row 1", "Check", ["-M", "3-M", "M", "0", "0"], pivot, "Optimal"],
  ],
  revised: [
    { problem, method: "revised" },
    ...["Check", ["4"], ["0"], ["-3"], "x", ["2"], "s1", ["2"], ["2"], ["-3/2"], ["3/2"], "None: this is the minimum"],
  ],
  paper: [{ problem, task: "paper" }, ["0 -3 0\n4 2 1\n\n6 0 3/2\n2 1 1/2"]],
  "standard-form": [{ problem, task: "standard-form" }, ["min -3x"], ["2x + s = 4"], ["0", "-3", "0", "4", "2", "1"]],
  graphical: [
    { problem: "max x + 2y\nx + y <= 1", task: "graphical" },
    ...[["1", "0", "0", "1"], "On and below the line", "A bounded polygon", ["(0,0) (1,0) (0,1)"]],
    ...["One optimal point", ["0", "1", "2"]],
  ],
  model: [{ problem, task: "model", statement: "Each x earns 3 and takes 2 of the 4 hours." }, [problem]],
  dual: [{ problem, task: "dual" }, ["min 4y\n2y >= 3\ny >= 0"]],
  "primal-dual": [{ problem, task: "primal-dual" }, pivot, "Optimal"],
  "dual-solution": [
    { problem, task: "dual-solution" },
    ...["It has an optimum", ["1"], ["2"], "Nothing", "It must hold with equality", ["3/2"], ["3/2", "3/2"]],
  ],
  sensitivity: [{ problem, task: "sensitivity", questions: [{ ask: "shadow-price", of: "r1" }] }, ["3/2"]],
  "what-if": [{ problem, task: "what-if", change: { rhs: { r1: 6 } } }, ["9", "3"], "Optimal"],
  hungarian: [
    { problem: ",Saw,Drill\nAnn,1,2\nBo,1,4", task: "hungarian" },
    ...["No dummy", ["0", "1", "0", "3"], ["0", "0", "0", "2"], "Assign", cell(1, 2), cell(2, 1), "Check"],
    ...["Optimal", { into: "input", text: "3" }, "The only optimal plan", "Check"],
  ],
  transport: [
    { problem: ",A,B,supply\nP,1,4,5\nQ,3,2,5\ndemand,4,6,", task: "transport" },
    ...["No dummy", cell(1, 1), ["4"], cell(1, 2), ["1"], cell(2, 2), ["5"], ["0", "-2", "1", "4"]],
    ...[["0", "0", "4", "0"], "Stop here", "Optimal", { into: "input", text: "18" }, "The only optimal plan", "Check"],
  ],
  duality: [{ problem, task: "duality" }, ["1", "2"], ["2", "3/2"]],
  report: [{ problem, task: "report" }, "Ask a question", { into: "input", text: "5" }, "Work it out"],
};

/** The boxes of the answer that is being typed. */
export const boxesIn = (scope) => scope.locator(".part :is(textarea, input:not([type]))");

export async function take(scope, step) {
  const part = scope.locator(".part");
  if (typeof step === "string") {
    const named = { name: step, exact: true };
    await part.getByRole("button", named).or(part.getByRole("checkbox", named)).first().click();
  } else if (step.cell) {
    await part.locator(`[data-cell="${step.cell}"]`).first().click();
  } else if (step.into) {
    await boxesIn(scope).first().fill(step.text);
  } else {
    for (const [at, text] of step.entries()) await boxesIn(scope).nth(at).fill(text);
    await take(scope, "Check");
  }
}

/** All that a student has done, as the element has it. */
export async function workIn(scope) {
  await scope.locator(".part .task").first().waitFor();
  return scope.locator("pivot-tutor").evaluate(async (element) => {
    await element.updateComplete;
    const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
    const { moves, parts = [{ moves }] } = element.submission;
    return {
      moves: parts.map((part) => part.moves),
      step: all("[data-question], [data-step]").map(({ dataset }) => dataset.question ?? dataset.step),
      cells: all("[data-cell]")
        .map(({ dataset }) => `${dataset.cell} ${dataset.value ?? ""}`)
        .sort(),
      typed: all(".part :is(textarea, input:not([type]))").map(({ value }) => value),
    };
  });
}
