import { asks } from "../../../support/traps.js";

export const trapOf = {
  ranges: asks("rhs-range", "cost-range"),
  prices: asks("shadow-price", "slack", "reduced-cost", "force", "buy", "sell", "break-even"),
  changes: asks("work"),
};
