// Runs with the right answers. See tests/support/plays.js.

const problem = "max 3x\n2x <= 4";

export const order = 35;

export const plays = {
  model: [{ problem, task: "model", statement: "Each x earns 3 and takes 2 of the 4 hours." }, [problem]],
};
