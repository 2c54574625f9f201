import { asks } from "../../../support/traps.js";

export const trapOf = {
  drawing: asks("line", "side", "region"),
  vertices: asks("vertices", "ending", "optimum"),
};
