/** The type of each kind of reply. A kind is named by its Embind export, and then by its query or task. */

import type { Engine } from "../../../wasm/engine.ts";
import type { Session } from "../../../wasm/session.ts";
import type { Fault, Feedback, Queries, Rules, SolveProgress, Tasks } from "../../../wasm/types.ts";

/** A task that does not declare this part always replies with null. */
type PartOf<Name extends keyof Tasks, Part extends string> =
  Tasks[Name] extends Record<Part, infer Declared> ? Declared | null : null;

export type Replies = {
  error: Fault;
  /** The text follows the reply. */
  decode: null;
  splitCells: ReturnType<Engine["splitCells"]>;
  read: ReturnType<Engine["read"]>;
  heapInUse: Engine["heapInUse"];
  "Solver.open": null;
  "Solver.advance": SolveProgress;
  "Session.replay": Feedback & { rules?: Rules };
  "Session.traps": Required<Feedback>["traps"] | null;
  "Session.question": Session["question"];
  "Session.progress": Session["progress"];
} & { [Name in keyof Queries as `ask ${Name}`]: Queries[Name][1] } & {
  [Name in keyof Tasks as `Session.open ${Name}`]: Tasks[Name]["setup"] & { task: Name };
} & { [Name in keyof Tasks as `Session.state ${Name}`]: Tasks[Name]["state"] } & {
  [Name in keyof Tasks as `Session.working ${Name}`]: PartOf<Name, "working">;
} & { [Name in keyof Tasks as `Session.preview ${Name}`]: PartOf<Name, "preview"> };
