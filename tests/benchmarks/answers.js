// node answers.js FOLDER: checks every file that the folder's expected.json lists, as it is and after
// `convert` to each format.

import { readFileSync } from "node:fs";
import { loadEngine } from "../support/project.js";
import { expectedIn } from "./expected.js";

const engine = await loadEngine();
let failed = 0;
const expected = expectedIn(process.argv[2]);
for (const [file, known] of expected) {
  try {
    const original = { problem: engine.decode(readFileSync(file)), fileName: file };
    for (const to of [null, "text", "lp", "mps", "latex"]) {
      const { status, objective = null } = engine.solve(to ? { problem: engine.convert(original, to).text } : original);
      if (status !== known.status || objective !== known.objective)
        throw new Error(`${status} ${objective} as ${to ?? "given"}`);
    }
  } catch (error) {
    console.log(`${known.file}: ${error.message}`);
    failed++;
  }
}
console.log(`${expected.size - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || expected.size === 0 ? 1 : 0;
