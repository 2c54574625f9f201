import { html, nothing, type TemplateResult } from "lit";
import type { Skill } from "./skill.ts";
import { skills, weakSpots } from "./skills.ts";
import { type Standing, standingOf, type Tries, type Try, wrongOf } from "./tries.ts";

const standingWords: Record<Standing, string> = {
  untried: "not tried",
  weak: "needs work",
  learning: "learning",
  secure: "secure",
};

/** What the student keeps getting wrong: at most that many skills, the worst first. */
export function weakSpotsView(tries: Tries, most: number): TemplateResult[] {
  const spot = (skill: Skill): TemplateResult => {
    const latest = tries.bySkill[skill.id] ?? [];
    const wrong = wrongOf(latest);
    return html`<div class="note weak-spot" data-skill=${skill.id}>
      <p><b>${skill.name}</b>: wrong in ${wrong.length} of your last ${latest.length} tries. ${skill.advice}</p>
      <p class="said">Last time: <q>${wrong.at(-1)?.said}</q></p></div>`;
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

export function skillTable({ bySkill }: Tries): TemplateResult {
  const row = (skill: Skill): TemplateResult => {
    const tries = bySkill[skill.id] ?? [];
    const standing = standingOf(tries);
    return html`<tr data-skill=${skill.id} data-standing=${standing}><th scope="row">${skill.name}</th>
      <td>${standingWords[standing]}</td><td>${marksView(tries)}</td></tr>`;
  };
  return html`<table class="skills">
    <thead><tr><th scope="col">Skill</th><th scope="col">Standing</th><th scope="col">Latest tries</th></tr></thead>
    <tbody>${skills.map(row)}</tbody></table>
    <p class="help">Every mistake counts. A right step counts if it is your first try and you took no hint.</p>`;
}
