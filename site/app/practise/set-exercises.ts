import type { BuiltIn } from "../../core/set-exercise.ts";
import { dualityExercises } from "../../topics/duality/exercises.ts";
import { graphicalExercises } from "../../topics/graphical/exercises.ts";
import { modellingExercises } from "../../topics/modelling/exercises.ts";
import { pivotExercises } from "../../topics/pivot/exercises.ts";
import { sensitivityExercises } from "../../topics/sensitivity/exercises.ts";
import { standardFormExercises } from "../../topics/standard-form/exercises.ts";
import { transportExercises } from "../../topics/transport/exercises.ts";

export type { BuiltIn };

export interface Group {
  title: string;
  introduction: string;
  exercises: BuiltIn[];
}

const byHand = pivotExercises.filter(({ arithmetic, task }) => arithmetic || task === "paper");
const byMethod = (...methods: string[]): BuiltIn[] =>
  pivotExercises.filter((each) => !byHand.includes(each) && methods.includes(each.method ?? "standard"));

const group = (title: string, introduction: string, exercises: BuiltIn[]): Group => ({
  title,
  introduction,
  exercises,
});

export const groups: Group[] = [
  group("Simplex", "Start feasible, and improve the objective at every pivot.", byMethod("simplex")),
  group("Dual Simplex", "Start with no negative cost, and pivot towards feasibility.", byMethod("dual-simplex")),
  group("Full method", "Any problem: get a basis, get feasible, then improve.", byMethod("standard")),
  group(
    "Artificial variables",
    "Borrow a basis, and then drive it out.",
    byMethod("two-phase", "big-m", "single-artificial"),
  ),
  group("Revised method", "Keep only Q, and work out what each step needs.", byMethod("revised")),
  group("Arithmetic", "Do the row operations yourself, and find out what kind of slip you make.", byHand),
  group("Free pivoting", "A pivoting calculator, with Q.", byMethod("free")),
  group("Modelling", "Turn a story into a linear program.", modellingExercises),
  group("Graphical method", "With two variables, the optimum can be seen.", graphicalExercises),
  group("Standard form", "From a problem to its first tableau.", standardFormExercises),
  group("Duality", "Every problem has a twin, which puts a price on its constraints.", dualityExercises),
  group("Sensitivity", "What happens to the optimum when the data change?", sensitivityExercises),
  group("Transportation and assignment", "Problems with a table and a method of their own.", transportExercises),
].filter(({ exercises }) => exercises.length > 0);

export const exercises: BuiltIn[] = groups.flatMap((each) => each.exercises);

/** What a first visit opens. */
export const firstExercise: BuiltIn = pivotExercises[0];
