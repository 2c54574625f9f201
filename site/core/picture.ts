import type { Picture } from "../../wasm/types.ts";

/** The two variables, or their names: first the one that runs across. */
export function onAxes<Item>({ across }: Picture, items: Item[]): Item[] {
  return across ? [...items].reverse() : items;
}
