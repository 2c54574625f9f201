// node transport.js: times `transport` beside glpsol, which is given the same table as a linear program.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runPeer } from "../support/peers.js";
import { program, run } from "../support/project.js";
import { csvOf, randomTable } from "../support/tables.js";
import { median, report } from "./report.js";

const repeats = 7;
const scratch = mkdtempSync(join(tmpdir(), "pivot-tutor-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** The two commands that solve the table. */
function commandsFor(name, table) {
  const [csv, lp] = ["csv", "lp"].map((ending) => join(scratch, `${name}.${ending}`));
  writeFileSync(csv, csvOf(table));
  writeFileSync(lp, run(["transport", csv, "--to", "lp"]).stdout);
  return [
    [process.execPath, [program, "transport", csv, "--json"]],
    ["glpsol", ["--lp", lp]],
  ];
}

function timed([command, args]) {
  const started = performance.now();
  const { stdout } = runPeer(command, args);
  return { milliseconds: performance.now() - started, stdout };
}

const idle = commandsFor("trivial", randomTable(2, 1));

/** Start-up is measured in turn with the table, so that both see the same load. The fastest runs count. */
function measure(table) {
  const [ours, peer] = commandsFor("table", table).map((busy, at) => {
    const rounds = Array.from({ length: repeats }, () => [timed(busy), timed(idle[at])]);
    const [whole, start] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side].milliseconds)));
    return { whole, solving: whole - start, stdout: rounds[0][0].stdout };
  });
  const peerObjective = Number([...peer.stdout.matchAll(/obj = +(\S+)/g)].at(-1)[1]);
  return { ours, peer, agree: Number(JSON.parse(ours.stdout).objective) === peerObjective };
}

const runs = [1, 2, 3].map((seed) => measure(randomTable(100, seed)));
const middle = (pick) => median(runs.map(pick));
report("100 × 100, slowest whole command", Math.max(...runs.map(({ ours }) => ours.whole)), "ms", 1000);
report(
  "100 × 100, glpsol's whole command",
  middle(({ peer }) => peer.whole),
  "ms",
);
report(
  "100 × 100, start-up aside",
  middle(({ ours }) => ours.solving),
  "ms",
);
report(
  "100 × 100, against glpsol, start-up aside",
  middle(({ ours, peer }) => ours.solving / peer.solving),
  "×",
  1,
);
report("objectives that differ from glpsol's", runs.filter(({ agree }) => !agree).length, "", 0);
const largest = randomTable(200, 4);
report("200 × 200, whole command", timed(commandsFor("largest", largest)[0]).milliseconds, "ms");
report(
  "200 × 200 assignment, whole command",
  timed(commandsFor("largest", { cost: largest.cost })[0]).milliseconds,
  "ms",
);
