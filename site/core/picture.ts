import type { Picture, Place, Spot } from "../../wasm/types.ts";

/** What a task may add to a picture, for the page and the documents to draw. */
export interface MarkedPicture extends Picture {
  /** While the student draws it: the last of its parts that it has so far. */
  sketch?: "lines" | "region" | "contour";
  /** For each line, a place on the side that it allows. */
  sides?: (Place | null)[];
  /** An optimal point, and the corners of all of them within the frame. */
  optimum?: Spot;
  optima?: Place[];
}

/** The two variables, or their names: first the one that runs across. */
export function onAxes<Item>({ across }: Picture, items: Item[]): Item[] {
  return across ? [...items].reverse() : items;
}
