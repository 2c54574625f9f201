import type { Picture, Place } from "../../wasm/types.ts";

/** The two variables, or their names: first the one that runs across. */
export function onAxes<Item>({ across }: Picture, items: Item[]): Item[] {
  return across ? [...items].reverse() : items;
}

/** The ends of the axis that runs across, and of the upright one. */
export function axisEnds({ origin: [u, v] }: Picture): [Place, Place][] {
  return [
    [
      [0, v],
      [1, v],
    ],
    [
      [u, 0],
      [u, 1],
    ],
  ];
}
