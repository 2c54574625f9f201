import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { caseOf, run } from "../../../support/project.js";

const brewery = caseOf("lp", "brewery");

test("dual writes a problem whose optimum is the shadow prices", () => {
  const { status, json } = run(["dual", "-", "--json"], brewery.text);
  expect(status).toBe(0);
  const x = Object.fromEntries(Object.entries(json.rows).map(([name, row]) => [name, brewery.duals[row]]));
  expect(Object.keys(x)).toEqual(["y1", "y2", "y3"]);
  expect(run(["solve", "-", "--json"], json.text).json).toMatchObject({ objective: brewery.objective, x });
  // With no row the primal is unbounded, so its dual must be infeasible.
  const bare = run(["dual", "-"], "max x");
  expect(bare.stderr).toContain("no constraint");
  expect(run(["solve", "-", "--json"], bare.stdout).json.status).toBe("infeasible");
});

test("compare goes by meaning, and names the file that it cannot read", () => {
  const file = test.info().outputPath("first.txt");
  writeFileSync(file, "max 3x + 2y\nx + y <= 4\nx + 3y <= 6");
  const compare = (text) => run(["compare", file, "-", "--json"], text);
  expect(compare("min -2y - 3x\n3y <= 6 - x\n2x + 2y <= 8\nx <= 9").json.equivalent).toBe(true);
  // The same optimum, but a larger region.
  const { status, json } = compare("max 3x + 2y\nx + y <= 4");
  expect([status, json.equivalent, json.witness]).toEqual([0, false, { x: "0", y: "4" }]);
  expect(json.reason).toContain("x + 3y ≤ 6");
  expect(compare("max x\nx <=")).toMatchObject({ status: 2, stderr: expect.stringContaining("second problem") });
  expect(run(["compare", "-"]).stderr).toContain("two files");
});
