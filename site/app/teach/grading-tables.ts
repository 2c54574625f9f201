import { html, nothing, type TemplateResult } from "lit";
import { describeFault } from "../../../wasm/index.ts";
import {
  commonMistakes,
  flagWords,
  type Grade,
  type Grader,
  isGrade,
  percent,
  type Result,
} from "../../core/grading/index.ts";

function tableView(label: string, headings: string[], rows: TemplateResult[]): TemplateResult {
  return html`<h3>${label}</h3><div class="scrolls grades" role="group" aria-label=${label} tabindex="0"><table>
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table></div>`;
}

export function gradebookView(results: Result[], show: (grade: Grade) => void): TemplateResult {
  const row = (result: Result): TemplateResult => {
    if (!isGrade(result)) {
      return html`<tr data-error=${result.error.code}><th scope="row">${result.file}</th>
        <td colspan="5" class="flagged">Not graded. ${describeFault(result.error)}</td></tr>`;
    }
    const { student, file, score, finished, mistakes, flags } = result;
    return html`<tr><th scope="row">${student.trim() || file}</th><td>${percent(score)}</td>
      <td>${finished ? "Yes" : "No"}</td><td>${mistakes}</td>
      <td class="words">${file}${flags.map((flag) => html`<p class="flagged" data-flag=${flag}>⚑ ${flagWords[flag]}</p>`)}</td>
      <td><button type="button" aria-label=${`Replay ${student.trim() || file}`} @click=${() => show(result)}>Replay</button></td></tr>`;
  };
  return tableView("Gradebook", ["Student", "Score", "Finished", "Mistakes", "File", "Moves"], results.map(row));
}

export function mistakesView(grader: Grader): TemplateResult | typeof nothing {
  const rows = commonMistakes(grader).map(
    ({ code, students, count, example }) =>
      html`<tr><th scope="row"><code>${code}</code></th><td>${students}</td><td>${count}</td><td class="words">${example}</td></tr>`,
  );
  return rows.length > 0
    ? tableView("Most common mistakes", ["Mistake", "Students", "Times", "For example"], rows)
    : nothing;
}
