import type { BuiltIn } from "./built-in.ts";

export const sensitivityExercises: BuiltIn[] = [];
