/** A drill is its address: #/drill/TOPIC/LEVEL/SEED, and then the skill that it is aimed at, if any. */

import { InputError } from "../../../../wasm/exports.ts";
import type { Engine, Exercise } from "../../../../wasm/index.ts";
import { withSeed } from "../../../core/generating.ts";
import type { DrillTopic, Level, Variant } from "../../../core/practice/drill-topic.ts";
import type { Skill } from "../../../core/practice/skill.ts";
import { say } from "../../messages.ts";
import { skills, weakSpots } from "../skills/skills.ts";
import type { Tries } from "../skills/tries.ts";
import { defaultDrillTopic, drillTopics, levelWords } from "./drill-topics.ts";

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

const titleKeys = { easy: "drill.title.easy", medium: "drill.title.medium", hard: "drill.title.hard" } as const;

function refuse(message: string): never {
  throw new InputError({ code: "unknown-drill", message });
}

function drillTopicNamed(name: string): DrillTopic {
  const known = [...drillTopics.keys()].join(", ");
  return drillTopics.get(name) ?? refuse(say("drill.no-such-topic", { name: name.slice(0, 40), known }));
}

/** With no seed the drill is a new one, aimed at the worst weak spot of its topic. Throws InputError. */
export function drillAt(
  [topic = defaultDrillTopic, level = "easy", seed = "new", skill]: string[],
  tries: Tries,
): Drill {
  drillTopicNamed(topic);
  if (!Object.hasOwn(levelWords, level))
    refuse(say("drill.no-such-level", { name: level.slice(0, 40), known: Object.keys(levelWords).join(", ") }));
  if (!/^(new|\d{1,9})$/.test(seed)) refuse(say("drill.no-such-number", { name: seed.slice(0, 40) }));
  const named = skills.find(({ id, drill }) => id === skill && drill === topic);
  if (seed !== "new") return { topic, level: level as Level, seed: Number(seed), aim: named };
  const aim = named ?? weakSpots(tries).find(({ drill }) => drill === topic);
  return { topic, level: level as Level, seed: Math.floor(Math.random() * 1e6), aim };
}

export function drillExercise(engine: Engine, { topic, level, seed, aim }: Drill): Exercise {
  const { title, exercise, levels } = drillTopicNamed(topic);
  const pick = <Item>(items: Item[]): Item | undefined => items[seed % items.length];
  // The first recipe of a level is its plainest, and so leaves room for an aim.
  const { fields, ...generate }: Variant = aim?.recipes
    ? { ...levels[level][0], ...pick(aim.recipes) }
    : { ...pick(levels[level]) };
  const statement = aim ? say("drill.aim", { skill: aim.name }) : undefined;
  return withSeed(
    engine,
    { ...exercise, ...fields, title: say(titleKeys[level], { topic: title }), statement, generate },
    seed,
  );
}
