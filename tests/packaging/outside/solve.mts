// A program of somebody else's, which knows the package only as it is installed.

import { type Answer, type Exercise, loadEngine, realise, version } from "pivot-tutor";

const engine = await loadEngine();
const answer: Answer = engine.solve({ problem: "max 3x + 2y\nx + y <= 4\nx + 3y <= 6" });
const { exercise } = realise(engine, { generate: { rows: 2, columns: 2, seed: 7 } });
const rows: number = engine.read(exercise).rows;
const release: string = version;
console.log(JSON.stringify({ objective: answer.objective, rows, release }));

// @ts-expect-error: the types know the methods.
export const misspelt: Exercise = { problem: "", method: "simplx" };
