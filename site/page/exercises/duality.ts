import type { BuiltIn } from "./built-in.ts";

export const dualityExercises: BuiltIn[] = [];
