import { readFileSync } from "node:fs";
import { load } from "js-yaml";
import { pathOf } from "./project.js";

export const setExercisesOf = (topic) =>
  load(readFileSync(pathOf(`site/topics/${topic}/exercises.yaml`), "utf8")).groups.flatMap(
    ({ exercises }) => exercises,
  );
