/**
 * What a step must be like to put a skill to the test. It is read off the numbers, with no verdict.
 *
 * Each tests/site/topics/NAME/traps.js exports `trapOf`, with a test for each of its skills that has a generated drill.
 * A test gets the feedback on a step of the tutor's, with the `exercise` and the `state` before the step.
 */

export const asks =
  (...kinds) =>
  ({ stepKind }) =>
    kinds.includes(stepKind);

export const hasSigns = ({ exercise }) => /free/.test(exercise.problem) && /<= 0/.test(exercise.problem);
