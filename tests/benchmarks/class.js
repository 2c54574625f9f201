// Generating and grading, through the command line unless a line says otherwise. Run after `./run build`.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { caseOf, run, urlOf } from "../support/project.js";
import { median, report } from "./report.js";

const { loadEngine, realise } = await import(urlOf("dist/engine.js"));
const engine = await loadEngine();

function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function isRefused(request) {
  try {
    return !engine.ask("generate", request);
  } catch (error) {
    if (error.code !== "none-found") throw error;
    return true;
  }
}

function generating() {
  const methods = ["standard", "simplex", "dual-simplex", "two-phase", "big-m", "single-artificial", "revised"];
  const impossible = { simplex: "infeasible", "dual-simplex": "unbounded" };
  let refused = 0;
  const timesFor = (counts, seeds) => {
    const times = [];
    for (const method of methods) {
      for (const ending of ["optimal", "unbounded", "infeasible"].filter((each) => each !== impossible[method])) {
        for (let seed = 0; seed < seeds; seed++) {
          const request = { seed, rows: 3, columns: 3, method, ending, pivots: counts[seed % counts.length] };
          times.push(milliseconds(() => (refused += isRefused(request) ? 1 : 0)));
        }
      }
    }
    return times.sort((a, b) => a - b);
  };
  for (const [what, counts, seeds] of [
    ["up to 3 pivots", [undefined, 1, 2, 3], 40],
    ["4 or 5 pivots", [4, 5], 10],
  ]) {
    const times = timesFor(counts, seeds);
    report(`3 x 3 with ${what}, median of ${times.length}`, median(times), "ms", 50);
    report("  the 95th percentile", times[Math.floor(times.length * 0.95)], "ms");
    report("  the slowest", times.at(-1), "ms");
    report("  not found", refused, "");
    refused = 0;
  }

  const requests = [
    "--rows 1 --columns 1",
    "--rows 3 --columns 3",
    "--rows 3 --columns 3 --method big-m",
    "--rows 2 --columns 20",
    "--rows 20 --columns 2 --method two-phase",
    "--rows 3 --columns 3 --task transport",
    "--rows 4 --columns 4 --task hungarian",
  ];
  const refusals = requests.map((request) =>
    milliseconds(() => {
      const { json } = run(`generate --seed 1 --pivots 100 --json ${request}`.split(" "));
      if (json.error?.code !== "none-found") throw new Error(`${request} was not refused`);
    }),
  );
  report(`Refusing an impossible request, slowest of ${requests.length}`, Math.max(...refusals), "ms", 2000);
}

/** Each student makes a mistake, takes a hint, and finishes. */
function grading(what, written) {
  const folder = mkdtempSync(join(tmpdir(), "pivot-tutor-"));
  writeFileSync(join(folder, "exercise.json"), JSON.stringify(written));
  const files = Array.from({ length: 1000 }, (_, at) => {
    const student = `student ${at}`;
    const { exercise, seed } = realise(engine, written, { student });
    const session = engine.open(exercise);
    const moves = [{ pivot: [0, 0] }, { hint: true }];
    while (!session.progress.finished) moves.push({ pivot: session.play({ auto: true }).pivot });
    moves.splice(-1, 1, { declare: "optimal" });
    session.close();
    writeFileSync(join(folder, `${at}.json`), JSON.stringify({ format: 1, student, seed, moves }));
    return join(folder, `${at}.json`);
  });
  const time = milliseconds(() => {
    const { results } = run(["grade", join(folder, "exercise.json"), ...files, "--json"]).json;
    if (!results.every(({ finished, mistakes }) => finished && mistakes === 1)) throw new Error("wrong grades");
  });
  report(`Grading 1,000 submissions, ${what}`, time, "ms", 5000);
  rmSync(folder, { recursive: true });
}

generating();
grading("one 3 x 4 problem", { problem: caseOf("lp", "brewery").text });
grading("a 3 x 3 for each student", { generate: { rows: 3, columns: 3, pivots: 3, seed: "student" } });
