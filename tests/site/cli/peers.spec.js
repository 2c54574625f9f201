import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { esolver, runPeer } from "../../support/peers.js";
import { seeded, sum } from "../../support/problems.js";
import { cases, loadEngine, run } from "../../support/project.js";

/** One random problem, written twice by this test: in the typed form for the engine and as LP for the peer. */
function randomProblem(seed) {
  const between = seeded(seed);
  const variables = between(2, 12);
  const coefficients = (low, high) => Array.from({ length: variables }, () => (between(0, 2) ? between(low, high) : 0));
  const point = coefficients(0, 4);
  const rows = Array.from({ length: between(1, 10) }, (_, i) => {
    const row = [between(1, 3), ...coefficients(-9, 9).slice(1)];
    const relation = ["<=", "<=", ">=", "="][between(0, 3)];
    // Mostly through a common point, so that degenerate and feasible problems are frequent.
    const rhs = row.reduce((total, value, j) => total + value * point[j], between(0, 3) ? 0 : between(-9, 9));
    return ` r${i + 1}: ${sum(row.map((value) => value / 4))} ${relation} ${rhs / 4}`;
  });
  const free = point.flatMap((_, j) => (between(0, 5) ? [] : [` x${j + 1} free`]));
  // esolver takes a second to call a problem unbounded, so most are boxed in.
  if (seed % 25 > 0) {
    rows.push(` roof: ${sum(point.map(() => 1))} <= 60`, ...point.map((_, j) => ` floor${j + 1}: x${j + 1} >= -20`));
  }
  const direction = between(0, 1) ? "Maximize" : "Minimize";
  const objective = sum(coefficients(-9, 9));
  return {
    text: [`${direction} ${objective}`, ...rows, ...free].join("\n"),
    lp: [direction, ` z: ${objective}`, "Subject To", ...rows, "Bounds", ...free, "End\n"].join("\n"),
  };
}

test("seeded random problems agree with esolver, by the shortcut and by the tableau", async () => {
  const engine = await loadEngine();
  const file = test.info().outputPath("problem.lp");
  const endings = new Set();
  for (let seed = 1; seed <= 300; seed++) {
    const { text, lp } = randomProblem(seed);
    writeFileSync(file, lp);
    const peer = esolver(file);
    endings.add(peer.status);
    for (const method of [undefined, "standard"]) {
      const { status, objective } = engine.solve({ problem: text, method });
      expect({ status, objective }, text).toEqual(peer);
    }
  }
  expect([...endings].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

const awkward = {
  id: "awkward names",
  text: "max 3größe + 2/3 e1x + 面積 + 7\nend: größe + e1x + 面積 <= 4\nst: größe/3 - 面積 <= 1\nfree 面積\n",
};

test("glpsol reads what convert writes, and finds the same point", async () => {
  const engine = await loadEngine();
  const [file, report] = ["problem", "report"].map((name) => test.info().outputPath(name));
  const unique = cases("lp").filter((known) => known.unique);
  // At (15/4, 0, 1/4) both rows are tight, and the multipliers 5/2 and 3/2 prove it optimal.
  for (const known of [...unique, { ...awkward, x: { größe: "15/4", e1x: "0", 面積: "1/4" } }]) {
    const { variables } = engine.read({ problem: known.text }).problem;
    for (const [to, flag] of [
      ["lp", "--lp"],
      ["mps", "--freemps"],
    ]) {
      writeFileSync(file, engine.convert({ problem: known.text }, to).text);
      expect(runPeer("glpsol", [flag, file, "-w", report], 10).status, `${known.id} as ${to}`).toBe(0);
      const values = [...readFileSync(report, "utf8").matchAll(/^j \d+ \w (\S+)/gm)].map(([, value]) => Number(value));
      variables.forEach(({ name }, j) => {
        const [above, below = 1] = known.x[name].split("/");
        expect(values[j], `${name} of ${known.id} as ${to}`).toBeCloseTo(above / below, 5);
      });
    }
  }
});

test("convert prints a file that solve reads back", () => {
  for (const to of ["text", "lp", "mps", "latex"]) {
    const { status, stdout } = run(["convert", "-", "--to", to], awkward.text);
    expect(status).toBe(0);
    expect(run(["solve", "-", "--json"], stdout).json).toMatchObject({ objective: "37/2", x: { größe: "15/4" } });
  }
});
