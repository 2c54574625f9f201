/** The skills of the course, and which of them a verdict bears on. */

import { pivotSkills } from "./pivot-skills.ts";
import type { Judged, Skill } from "./skill.ts";
import { dualitySkills, formSkills, transportSkills } from "./topic-skills.ts";
import { standingOf, type Tries, wrongOf } from "./tries.ts";

export const skillGroups: Record<string, Skill[]> = {
  "Models, pictures and standard form": formSkills,
  Pivoting: pivotSkills,
  "Duality and sensitivity": dualitySkills,
  "Transportation and assignment": transportSkills,
};

export const skills: Skill[] = Object.values(skillGroups).flat();

/** The skills that a right step has put to the test. */
export function skillsShown(judged: Judged): string[] {
  const open = judged.feedback.traps;
  const couldFail = ({ traps }: Skill): boolean =>
    traps ? traps.some((code) => open?.includes(code)) : open?.length !== 0;
  return skills.filter((skill) => skill.needed(judged) && couldFail(skill)).map(({ id }) => id);
}

/** One skill, or none. */
export function skillAtFault(judged: Judged): string[] {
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
