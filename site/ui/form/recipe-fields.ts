/** The fields of `generate` that several kinds of problem have. */

import type { TemplateResult } from "lit";
import { say } from "../messages.ts";
import type { FieldGroup } from "./field-group.ts";
import { menu, numberBox, tickBox } from "./inputs.ts";

const endingWords = {
  optimal: say("recipe.ending.optimal"),
  unbounded: say("recipe.ending.unbounded"),
  infeasible: say("recipe.ending.infeasible"),
};

export function sizeBoxes(recipe: FieldGroup, labels: Record<"rows" | "columns" | "pivots", string>): TemplateResult[] {
  const limits = { min: 1, max: 20, placeholder: "3" };
  return [
    numberBox(labels.rows, recipe.field("rows"), limits),
    numberBox(labels.columns, recipe.field("columns"), limits),
    numberBox(labels.pivots, recipe.field("pivots"), { max: 100, placeholder: say("recipe.any-number") }),
  ];
}

export function endingMenu(recipe: FieldGroup, endings: (keyof typeof endingWords)[]): TemplateResult {
  const words = Object.fromEntries(endings.map((ending) => [ending, endingWords[ending]]));
  return menu(say("recipe.ending"), recipe.field("ending"), words);
}

export function degeneracyBoxes(recipe: FieldGroup): TemplateResult[] {
  return [
    tickBox(say("recipe.tie"), recipe.field("tie")),
    tickBox(say("recipe.degenerate"), recipe.field("degenerate")),
  ];
}
