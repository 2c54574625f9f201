/** A drill is its address: #/drill/TOPIC/LEVEL/SEED, and then the skill that it is aimed at, if any. */

import { InputError } from "../../../../wasm/exports.ts";
import type { Engine, Exercise } from "../../../../wasm/index.ts";
import { withSeed } from "../../../core/generating.ts";
import type { Skill } from "../skills/skill.ts";
import { skills, weakSpots } from "../skills/skills.ts";
import type { Tries } from "../skills/tries.ts";
import { drillTopics, type Level, levelWords, type Variant } from "./topics.ts";

export interface Drill {
  topic: string;
  level: Level;
  seed: number;
  aim?: Skill;
}

export const addressOf = ({ topic, level, seed, aim }: Drill): string =>
  `#/drill/${topic}/${level}/${seed}${aim ? `/${aim.id}` : ""}`;

/** Asks for a new drill. */
export const addressFor = (topic: string, level: Level, aim?: Skill): string =>
  `#/drill/${topic}/${level}${aim ? `/new/${aim.id}` : ""}`;

function refuse(what: string, name: string, known: Iterable<string>): never {
  const message = `There is no ${what} "${name.slice(0, 40)}". Choose from: ${[...known].join(", ")}.`;
  throw new InputError({ code: "unknown-drill", message });
}

/** With no seed the drill is a new one, aimed at the worst weak spot of its topic. Throws InputError. */
export function drillAt([topic = "simplex", level = "easy", seed = "new", skill]: string[], tries: Tries): Drill {
  if (!drillTopics.has(topic)) refuse("drill", topic, drillTopics.keys());
  if (!Object.hasOwn(levelWords, level)) refuse("level", level, Object.keys(levelWords));
  if (!/^(new|\d{1,9})$/.test(seed)) refuse("drill number", seed, ["new", "a whole number of up to nine digits"]);
  const named = skills.find(({ id, drill }) => id === skill && drill === topic);
  if (seed !== "new") return { topic, level: level as Level, seed: Number(seed), aim: named };
  const aim = named ?? weakSpots(tries).find(({ drill }) => drill === topic);
  return { topic, level: level as Level, seed: Math.floor(Math.random() * 1e6), aim };
}

export function drillExercise(engine: Engine, { topic, level, seed, aim }: Drill): Exercise {
  const { title, exercise, levels } = drillTopics.get(topic) ?? refuse("drill", topic, drillTopics.keys());
  const pick = <Item>(items: Item[]): Item | undefined => items[seed % items.length];
  // The first recipe of a level is its plainest, and so leaves room for an aim.
  const { fields, ...generate }: Variant = aim?.recipes
    ? { ...levels[level][0], ...pick(aim.recipes) }
    : { ...pick(levels[level]) };
  const statement = aim ? `This one is for practising **${aim.name}**.` : undefined;
  return withSeed(engine, { ...exercise, ...fields, title: `${title}: ${level} drill`, statement, generate }, seed);
}
