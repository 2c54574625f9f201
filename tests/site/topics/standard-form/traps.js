import { asks, hasSigns } from "../../../support/traps.js";

export const trapOf = {
  substitution: (step) => asks("variables")(step) && hasSigns(step),
  slacks: asks("equations"),
  "first-tableau": asks("objective", "tableau"),
};
