import { html, nothing, type TemplateResult } from "lit";
import { addressFor } from "../drills/drill.ts";
import { drillTopics, type Level } from "../drills/topics.ts";
import type { Skill } from "./skill.ts";
import { skillGroups, weakSpots } from "./skills.ts";
import { type Standing, standingOf, type Tries, type Try, wrongOf } from "./tries.ts";

const standingWords: Record<Standing, string> = {
  untried: "not tried",
  weak: "needs work",
  learning: "learning",
  secure: "secure",
};

const practiceOf = (skill: Skill, level: Level): string => addressFor(skill.drill, level, skill);

/** Modelling has a lesson, but set stories in place of a drill. */
export const lessonOf = (drill: string): string => `#/learn/${drillTopics.get(drill)?.lesson ?? drill}`;

/** What the student keeps getting wrong: at most that many skills, the worst first. With a level, each has a drill. */
export function weakSpotsView(tries: Tries, most: number, level?: Level): TemplateResult[] {
  const spot = (skill: Skill): TemplateResult => {
    const latest = tries.bySkill[skill.id] ?? [];
    const wrong = wrongOf(latest);
    return html`<div class="note weak-spot" data-skill=${skill.id}>
      <p><b>${skill.name}</b>: wrong in ${wrong.length} of your last ${latest.length} tries. ${skill.advice}</p>
      <p class="said">Last time: <q>${wrong.at(-1)?.said?.replace(/-(?=\d)/g, "−")}</q></p>
      <p class="actions">${level ? html`<a href=${practiceOf(skill, level)}>Practise this</a>` : nothing}
        <a href=${lessonOf(skill.drill)}>Read the lesson</a></p></div>`;
  };
  return weakSpots(tries).slice(0, most).map(spot);
}

function marksView(tries: Try[]): TemplateResult | typeof nothing {
  if (tries.length === 0) return nothing;
  const words = `${tries.length - wrongOf(tries).length} right of the last ${tries.length}`;
  return html`<span class="marks" role="img" aria-label=${words}>${tries.map(({ code }) =>
    code ? html`<b>✗</b>` : html`<span>✓</span>`,
  )}</span>`;
}

export function skillTable({ bySkill }: Tries, level: Level): TemplateResult {
  const row = (skill: Skill): TemplateResult => {
    const tries = bySkill[skill.id] ?? [];
    const standing = standingOf(tries);
    return html`<tr data-skill=${skill.id} data-standing=${standing}><th scope="row"><a href=${practiceOf(skill, level)}>${skill.name}</a></th>
      <td>${standingWords[standing]}</td><td>${marksView(tries)}</td></tr>`;
  };
  const group = ([title, members]: [string, Skill[]]): TemplateResult =>
    html`<tbody><tr><th scope="rowgroup" colspan="3">${title}</th></tr>${members.map(row)}</tbody>`;
  return html`<p class="help">Each skill leads to its drill. Every mistake counts. A right step counts if it is your first try, you took no hint, and that mistake could have been made there.</p>
    <table class="skills">
    <thead><tr><th scope="col">Skill</th><th scope="col">Standing</th><th scope="col">Latest tries</th></tr></thead>
    ${Object.entries(skillGroups).map(group)}</table>`;
}
