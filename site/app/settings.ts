import type { Rule } from "../../wasm/index.ts";
import { layoutWords, ruleWords } from "../core/option-words.ts";
import type { Store } from "../element/saving/store.ts";
import { worksOutWords } from "../ui/pivot-settings.ts";
import type { Look } from "../ui/player.ts";
import { drillTopics, type Level, levelWords } from "./practise/drills/topics.ts";

export const themeWords = { system: "As the system", light: "Light", dark: "Dark" } as const;

/** There is no `layout` until the student has chosen one. */
export interface Settings extends Look {
  theme: keyof typeof themeWords;
  rule: Rule;
  /** The exercise to open on the next visit. */
  last: string;
  /** What to drill next, and the address of the last drill. */
  topic: string;
  level: Level;
  drill: string;
}

const defaults: Settings = { theme: "system", rule: "dantzig", last: "", topic: "simplex", level: "easy", drill: "" };

export function isSettings(record: Partial<Settings>): boolean {
  const { theme, rule, topic, level, drill, layout = "standard", worksOut = "nothing" } = { ...defaults, ...record };
  return (
    Object.hasOwn(layoutWords, layout) &&
    Object.hasOwn(worksOutWords, worksOut) &&
    [record.decimals, record.mRow, record.twoSteps].every((flag) => typeof (flag ?? false) === "boolean") &&
    Object.hasOwn(themeWords, theme) &&
    Object.hasOwn(ruleWords, rule) &&
    drillTopics.has(topic) &&
    Object.hasOwn(levelWords, level) &&
    /^(#\/drill\/|$)/.test(drill)
  );
}

/** Only what the student chose is saved. */
export function chosenSettings(store: Store): Partial<Settings> {
  return store.read<Settings>("settings", isSettings) ?? {};
}

export function settingsIn(store: Store): Settings {
  return { ...defaults, ...chosenSettings(store) };
}

export function lookOf({ layout, decimals, mRow, twoSteps, worksOut }: Settings): Look {
  return { layout, decimals, mRow, twoSteps, worksOut };
}
