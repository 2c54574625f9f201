import { expect, test } from "@playwright/test";
import { kleeMinty } from "../../support/problems.js";
import { caseOf, manifest, run } from "../../support/project.js";

const brewery = caseOf("lp", "brewery");
const known = caseOf("pivots", "brewery");

test("pivot judges each pivot on the tableau that the last one left", () => {
  const { status, json } = run(["pivot", "-", "3,1", "1,4", "-1,9", "--json"], brewery.text);
  expect(status).toBe(0);
  expect(json).toMatchObject({ names: known.names, start: known.start, form: "canonical" });
  const after = { tableau: known.steps[0].tableau, q: known.steps[0].q, basis: [4, 6, 7], form: "canonical" };
  expect(json.steps).toMatchObject([
    {
      pivot: [3, 1],
      stage: "simplex",
      verdict: "wrong",
      code: "ratio-not-minimal",
      tableau: known.start,
      cycled: false,
    },
    { pivot: [1, 4], verdict: "correct", code: "ok", ...after },
    { pivot: [-1, 9], verdict: "wrong", code: "outside-body", ...after },
  ]);
});

test("without --json the tableau is aligned, with Q beside it", () => {
  const { stdout } = run(["pivot", "-", "1,1"], "max 3x + 2y\nx + y <= 4\nx + 3y <= 6");
  expect(stdout).toContain(
    ["    12  |  0  1   3   0  [  1   3  0  ]", " x   4  |  1  1   1   0  [  0   1  0  ]"].join("\n"),
  );
});

test("solve gives the answer, and with --steps the run", () => {
  const { id, text, ...answer } = brewery;
  expect(run(["solve", "-", "--json"], text).json).toMatchObject({ ...answer, notes: [] });
  const { json } = run(["solve", "-", "--steps", "--json"], text);
  expect(json).toMatchObject({ ...answer, names: known.names, start: known.start, steps: known.steps });
  expect(run(["solve", "-"], text).stdout).toContain("The maximum is z = 380");
});

test("unbounded and infeasible are answers", () => {
  const open = run(["solve", "-", "--json"], "max x\nx - y <= 1");
  expect(open).toMatchObject({ status: 0, json: { status: "unbounded", ray: { x: "1", y: "1" } } });
  const empty = run(["solve", "-", "--json", "--method", "standard"], "max x\nlow: x <= 1\nhigh: x >= 2");
  expect(empty).toMatchObject({ status: 0, json: { status: "infeasible", farkas: { low: "1", high: "-1" } } });
});

test("--rule, --basis and --free change the start and the run", () => {
  const solved = (args, text) => run(["solve", "-", "--steps", "--json", ...args], text).json;
  expect(solved(["--rule", "bland"], brewery.text).steps[0].pivot).toEqual([1, 1]);
  expect(solved(["--basis", "x1,x3,x2"], brewery.text)).toMatchObject({ start: known.steps[3].tableau, steps: [] });
  const free = caseOf("lp", "free-variables");
  expect(solved(["--free", "shift"], free.text)).toMatchObject({
    names: ["x1", "x2+", "x3+", "w"],
    x: free.x,
    unique: true,
  });
});

test("a name such as __proto__ or constructor is a name like any other", () => {
  const { stdout } = run(
    ["solve", "-", "--json"],
    "Maximize\n obj: constructor + __proto__\nSubject To\n c: constructor + 2 __proto__ <= 2\nEnd",
  );
  expect(stdout).toContain('"x":{"constructor":"2","__proto__":"0"}');
});

test("--help and --version", () => {
  expect(run(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("pivot-tutor solve FILE") });
  expect(run(["--version"]).stdout).toBe(`${manifest.version}\n`);
});

test("bad text is exit 2, with line, column and cause", () => {
  const { status, stderr, json } = run(["solve", "-", "--json"], "max x\nx + 2y <= 4\nx * y <= 3");
  expect(status).toBe(2);
  expect(json.error).toEqual({
    code: expect.any(String),
    message: expect.stringContaining("linear"),
    line: 3,
    column: expect.any(Number),
  });
  expect(stderr).toBe(`pivot-tutor: Line 3, column ${json.error.column}: ${json.error.message}\n`);
});

for (const [args, cause] of [
  [[], "Give a command"],
  [["dance", "-"], 'no command "dance"'],
  [["solve"], "needs a file"],
  [["solve", "no-such-file"], "no such file"],
  [["solve", "."], "folder"],
  [["solve", "-", "extra"], "extra"],
  [["solve", "-", "--fast"], "no option --fast"],
  [["solve", "-", "--method"], "needs a value"],
  [["solve", "-", "--method", "magic"], "dual-simplex"],
  [["solve", "-", "--method", "dual-simplex"], "cost of x1"],
  [["solve", "-", "--time-limit", "soon"], "seconds"],
  [["pivot", "-", "1;2"], "not a pivot"],
  [["pivot", "-", "--steps"], "takes no --steps"],
  [["convert", "-"], "needs --to"],
  [["convert", "-", "--to", "pdf"], "latex"],
]) {
  test(`"${args.join(" ")}" is refused in one line`, () => {
    const { status, stderr, json } = run([...args, "--json"], brewery.text);
    expect(status).toBe(2);
    expect(json.error.message).toContain(cause);
    expect(stderr.trimEnd().split("\n")).toHaveLength(1);
  });
}

test("--time-limit ends a run that would take years", () => {
  const { status, json } = run(["solve", "-", "--method", "simplex", "--time-limit", "0.2", "--json"], kleeMinty(45));
  expect([status, json.error.code]).toEqual([2, "time-limit"]);
});

test("--steps refuses a run too long to list", () => {
  const { status, json } = run(["solve", "-", "--steps", "--json"], kleeMinty(14));
  expect([status, json.error.code]).toEqual([2, "too-many-steps"]);
});
