import type { BuiltIn } from "./built-in.ts";

export const transportExercises: BuiltIn[] = [];
