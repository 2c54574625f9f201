import type { BuiltIn } from "./exercises/built-in.ts";
import { dualityExercises } from "./exercises/duality.ts";
import { graphicalExercises } from "./exercises/graphical.ts";
import { modellingExercises } from "./exercises/modelling.ts";
import { pivotExercises } from "./exercises/pivot.ts";
import { sensitivityExercises } from "./exercises/sensitivity.ts";
import { standardFormExercises } from "./exercises/standard-form.ts";
import { transportExercises } from "./exercises/transport.ts";

export type { BuiltIn };

export const exercises: [BuiltIn, ...BuiltIn[]] = [
  ...pivotExercises,
  ...standardFormExercises,
  ...graphicalExercises,
  ...dualityExercises,
  ...sensitivityExercises,
  ...modellingExercises,
  ...transportExercises,
];
