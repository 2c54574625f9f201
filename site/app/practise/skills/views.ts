import { html, nothing, type TemplateResult } from "lit";
import type { Level } from "../../../core/practice/drill-topic.ts";
import type { Skill } from "../../../core/practice/skill.ts";
import { say, sayInPieces } from "../../messages.ts";
import { addressFor } from "../drills/drill.ts";
import { lessonAddressOf } from "../drills/drill-topics.ts";
import { type SkillGroup, skillGroups, weakSpots } from "./skills.ts";
import { type Standing, standingOf, type Tries, type Try, wrongOf } from "./tries.ts";

const standingWords: Record<Standing, string> = {
  untried: say("skills.untried"),
  weak: say("skills.weak"),
  learning: say("skills.learning"),
  secure: say("skills.secure"),
};

const practiceOf = (skill: Skill, level: Level): string => addressFor(skill.drill, level, skill);

/** What the student keeps getting wrong: at most that many skills, the worst first. With a level, each has a drill. */
export function weakSpotsView(tries: Tries, most: number, level?: Level): TemplateResult[] {
  const spot = (skill: Skill): TemplateResult => {
    const latest = tries.bySkill[skill.id] ?? [];
    const wrong = wrongOf(latest);
    const summary = sayInPieces("skills.weak-spot", {
      skill: html`<b>${skill.name}</b>`,
      wrong: wrong.length,
      tries: latest.length,
    });
    // A saved verdict is plain text, in which a negative number has a hyphen.
    const verdict = html`<q>${wrong.at(-1)?.said?.replace(/-(?=\d)/g, "−")}</q>`;
    return html`<div class="note weak-spot" data-skill=${skill.id}>
      <p>${summary} ${skill.advice}</p>
      <p class="said">${sayInPieces("skills.last-time", { verdict })}</p>
      <p class="actions">${level ? html`<a href=${practiceOf(skill, level)}>${say("skills.practise")}</a>` : nothing}
        <a href=${lessonAddressOf(skill.drill)}>${say("skills.lesson")}</a></p></div>`;
  };
  return weakSpots(tries).slice(0, most).map(spot);
}

function marksView(tries: Try[]): TemplateResult | typeof nothing {
  if (tries.length === 0) return nothing;
  const words = say("skills.marks", { right: tries.length - wrongOf(tries).length, tries: tries.length });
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
  const group = ({ title, skills }: SkillGroup): TemplateResult =>
    html`<tbody><tr><th scope="rowgroup" colspan="3">${title}</th></tr>${skills.map(row)}</tbody>`;
  return html`<p class="help">${say("skills.help")}</p>
    <table class="skills">
    <thead><tr><th scope="col">${say("skills.column.skill")}</th><th scope="col">${say("skills.column.standing")}</th><th scope="col">${say("skills.column.tries")}</th></tr></thead>
    ${skillGroups().map(group)}</table>`;
}
