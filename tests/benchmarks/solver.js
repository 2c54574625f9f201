// node solver.js FOLDER: times `solve` beside `glpsol --exact` and `esolver` on the folder's MPS files.
// If expected.json is in the folder or above it, only its optimal problems run and each objective is checked.

import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { runPeer } from "../support/peers.js";
import { program } from "../support/project.js";
import { expectedIn } from "./expected.js";
import { report } from "./report.js";

const repeats = 11;
const floor = 10;
const folder = process.argv[2];
const scratch = mkdtempSync(join(tmpdir(), "pivot-tutor-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const memoryProbe = join(scratch, "memory.cjs");
writeFileSync(memoryProbe, 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
const trivial = join(scratch, "trivial.mps");
const field = (...cells) => cells.map((cell, at) => cell.padEnd([4, 10, 10, 15, 10, 1][at])).join("");
writeFileSync(
  trivial,
  [
    "NAME          T",
    "ROWS",
    " N  Z",
    " L  R",
    "COLUMNS",
    field("", "X", "Z", "-1", "R", "1"),
    "RHS",
    field("", "B", "R", "1"),
    "ENDATA\n",
  ].join("\n"),
);

function programsFor(file) {
  const dialect = runPeer("glpsol", ["--mps", file, "--check"]).status === 0 ? "--mps" : "--freemps";
  return [
    [process.execPath, [program, "solve", file, "--json"]],
    ["glpsol", [dialect, file, "--exact"]],
    ["esolver", [file]],
  ];
}

/** NaN if the program fails. */
function milliseconds([command, args]) {
  const started = performance.now();
  try {
    return runPeer(command, args).status === 0 ? performance.now() - started : Number.NaN;
  } catch {
    return Number.NaN;
  }
}

/** Start-up is measured in turn with the problem, so that both see the same load. Of each, the fastest run counts. */
function solvingTimes(file) {
  const idle = programsFor(trivial);
  return programsFor(file).map((busy, at) => {
    const rounds = Array.from({ length: repeats }, () => [milliseconds(busy), milliseconds(idle[at])]);
    return Math.max(floor, Math.min(...rounds.map(([whole]) => whole)) - Math.min(...rounds.map(([, start]) => start)));
  });
}

const expected = expectedIn(folder);
const files = readdirSync(folder, { recursive: true })
  .map((name) => join(folder, name))
  .filter(
    (file) => file.endsWith(".mps") && (expected.size === 0 || expected.get(resolve(file))?.status === "optimal"),
  );

const line = (cells) => console.log(cells.map((cell, at) => (at === 0 ? cell.padEnd(28) : cell.padStart(12))).join(""));
line(["problem", "wasm ms", "glpsol ms", "esolver ms", "wasm MB", "objective"]);
const rows = files.sort().map((file) => {
  const { stdout, stderr } = runPeer(process.execPath, ["--require", memoryProbe, program, "solve", file, "--json"]);
  const known = expected.get(resolve(file));
  const right = !known || JSON.parse(stdout).objective === known.objective;
  const megabytes = Number(stderr.trim().split("\n").at(-1)) / 1024;
  const times = solvingTimes(file);
  const shown = [...times, megabytes].map((value) => (Number.isNaN(value) ? "fails" : value.toFixed(0)));
  line([basename(file), ...shown, known ? (right ? "exact" : "WRONG") : "-"]);
  return { times, megabytes, right };
});
if (rows.length === 0) {
  console.error(`There is no MPS file to run in ${folder}.`);
  process.exit(2);
}

function geometricMean(peer) {
  const ratios = rows.map(({ times }) => times[0] / times[peer]).filter(Number.isFinite);
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

console.log();
report("time against glpsol --exact, geometric mean", geometricMean(1), "×", 1);
report("time against esolver, geometric mean", geometricMean(2), "×");
report("slowest problem", Math.max(...rows.map(({ times }) => times[0])), "ms", 3000);
report("most memory, the whole Node process", Math.max(...rows.map(({ megabytes }) => megabytes)), "MB", 256);
report("wrong objectives", rows.filter(({ right }) => !right).length, "", 0);
