import type { Picture, Problem, Sheet } from "../../../wasm/types.ts";

declare module "../../../wasm/types.ts" {
  interface Picture {
    /** While the student draws it: the last of its parts that it has so far. */
    sketch?: "lines" | "region" | "contour";
    /** For each line that has been given its side, a place on that side. */
    sides?: (Place | null)[];
    /** The names of the lines that they have drawn and that miss the frame. */
    beyond?: string[];
    /** Once they have found it: an optimal point, and the corners of all of them within the frame. */
    optimum?: Spot;
    optima?: Place[];
  }
  interface Tasks {
    graphical: { setup: { task: "graphical"; problem: Problem }; state: GraphicalState };
  }
}

export interface GraphicalState extends Sheet {
  picture: Picture;
}
