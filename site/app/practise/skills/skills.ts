/** The skills of the course, and which of them a verdict bears on. */

import type { JudgedMove, Skill } from "../../../core/practice/skill.ts";
import { topicPractice } from "../topic-practice.ts";
import { standingOf, type Tries, wrongOf } from "./tries.ts";

export interface SkillGroup {
  title: string;
  skills: Skill[];
}

export const skills: Skill[] = topicPractice.flatMap((topic) => topic.skills);

export function skillGroups(): SkillGroup[] {
  const groups = new Map<string, SkillGroup>();
  for (const { skillGroup, skills } of topicPractice) {
    const group = groups.get(skillGroup.id) ?? { title: skillGroup.title, skills: [] };
    group.skills.push(...skills);
    groups.set(skillGroup.id, group);
  }
  return [...groups.values()];
}

/** The skills that a right step has put to the test. */
export function skillsShown(judged: JudgedMove): string[] {
  const open = judged.feedback.traps;
  const couldFail = ({ traps }: Skill): boolean =>
    traps ? traps.some((code) => open?.includes(code)) : open?.length !== 0;
  return skills.filter((skill) => skill.needed(judged) && couldFail(skill)).map(({ id }) => id);
}

/** One skill, or none. */
export function skillAtFault(judged: JudgedMove): string[] {
  const skill = skills.find(({ needed, codes }) => needed(judged) && (codes?.includes(judged.feedback.code) ?? true));
  return skill ? [skill.id] : [];
}

/** The worst first: by the number of recent mistakes, and then by the time of the last. */
export function weakSpots({ bySkill }: Tries): Skill[] {
  const mistakes = ({ id }: Skill): number => wrongOf(bySkill[id] ?? []).length;
  const last = ({ id }: Skill): number => wrongOf(bySkill[id] ?? []).at(-1)?.at ?? 0;
  return skills
    .filter(({ id }) => standingOf(bySkill[id] ?? []) === "weak")
    .sort((a, b) => mistakes(b) - mistakes(a) || last(b) - last(a));
}
