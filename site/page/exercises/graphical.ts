import type { BuiltIn } from "./built-in.ts";

export const graphicalExercises: BuiltIn[] = [];
