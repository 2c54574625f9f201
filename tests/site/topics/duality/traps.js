import { asks, hasSigns } from "../../../support/traps.js";

export const trapOf = {
  "dual-signs": hasSigns,
  "dual-shape": asks("dual"),
  "dual-theory": asks("pairing", "weak", "slackness"),
  "dual-values": asks("tableau", "q"),
};
