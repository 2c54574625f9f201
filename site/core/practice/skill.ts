import type { Exercise, Feedback, Move, Step } from "../../../wasm/types.ts";
import { taskOf } from "../tasks.ts";
import type { Variant } from "./drill-topic.ts";

/** A move that got a verdict. */
export interface JudgedMove {
  exercise: Exercise;
  move: Move;
  feedback: Feedback;
  /** If it was a pivot. */
  step: Step | null;
}

export interface Skill {
  /** It names saved progress, so it never changes. */
  id: string;
  name: string;
  /** What to tell someone who keeps getting it wrong. */
  advice: string;
  /** The drill that practises it. */
  drill: string;
  /** What a drill that is aimed at it adds to its recipe: one of these. */
  recipes?: Variant[];
  /** Whether this move called for the skill. */
  needed(judged: JudgedMove): boolean;
  /** The mistakes that count against it. Without a list, any that no earlier skill claims. */
  codes?: string[];
  /** A right step counts only if one of these mistakes could have been made there. Without a list, any mistake. */
  traps?: string[];
}

type Test = Skill["needed"];

export const inTask =
  (...tasks: string[]): Test =>
  ({ exercise }) =>
    tasks.includes(taskOf(exercise));

export const inStage =
  (...stages: string[]): Test =>
  ({ feedback }) =>
    stages.includes(feedback.stage ?? "");

export const inStep =
  (tasks: string[], ...kinds: string[]): Test =>
  (judged) =>
    inTask(...tasks)(judged) && kinds.includes(judged.feedback.stepKind ?? "");
