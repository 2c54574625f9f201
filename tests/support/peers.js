/** Other solvers, as oracles and rivals. */

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** A peer can cycle for ever, so each run has a time limit. */
export function runPeer(command, args, seconds = 60) {
  const result = spawnSync(command, args, { encoding: "utf8", timeout: seconds * 1000, maxBuffer: 2 ** 28 });
  if (result.error) throw new Error(`${command} ${args.join(" ")}: ${result.error.message}`);
  return result;
}

/** The exact status and objective of an LP file, by QSopt_ex. */
export function esolver(file) {
  runPeer("esolver", ["-L", "-O", `${file}.sol`, file]);
  const solution = readFileSync(`${file}.sol`, "utf8");
  return { status: /^status = (\w+)/m.exec(solution)[1].toLowerCase(), objective: /Value = (\S+)/.exec(solution)?.[1] };
}
