import type { Move, Step } from "../../../../wasm/index.ts";
import { progressOf } from "../../../element/assignment-attempt.ts";
import type { PivotTutor } from "../../../element/pivot-tutor.ts";
import type { Store } from "../../../element/saving/store.ts";
import { skillAtFault, skillsShown } from "./skills.ts";
import { addTries } from "./tries.ts";

/** Counts every mistake made in this tutor, and each step that is right at the first try and with no hint. */
export function watchSkills(store: Store, tutor: PivotTutor): void {
  let step: Step | null = null;
  let helped = false;
  tutor.addEventListener("pivot-tutor:step", ({ detail }) => {
    step = detail;
  });
  tutor.addEventListener("pivot-tutor:score", ({ detail: { feedback } }) => {
    const part = tutor.open?.attempt.part;
    if (!part) return;
    const { moves } = progressOf(part);
    const pivoted = step;
    step = null;
    // After an undo the student has seen the answer.
    if (!feedback?.verdict) helped ||= feedback?.code !== "fill";
    if (!feedback?.verdict) return;
    const judged = { exercise: part.exercise, move: moves.at(-1) as Move, feedback, step: pivoted };
    const wrong = feedback.verdict === "wrong";
    // A hint may have been taken before a reload.
    const unaided = !helped && !feedback.byTutor && !("hint" in (moves.at(-2) ?? {}));
    // The first half of a pivot is no step, so help that was given before it still holds.
    helped = wrong || (!unaided && ("enter" in judged.move || "leave" in judged.move));
    if (feedback.isRepeat) return;
    const skills = wrong ? skillAtFault(judged) : unaided ? skillsShown(judged) : [];
    if (skills.length > 0) addTries(store, skills, wrong ? { code: feedback.code, said: feedback.message } : {});
  });
}
