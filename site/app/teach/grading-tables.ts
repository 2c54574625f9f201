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
import { say } from "./messages.ts";

const gradebookHeadings = [
  say("gradebook.student"),
  say("gradebook.score"),
  say("gradebook.finished"),
  say("gradebook.mistakes"),
  say("gradebook.file"),
  say("gradebook.moves"),
];
const mistakeHeadings = [
  say("mistakes.code"),
  say("mistakes.students"),
  say("mistakes.count"),
  say("mistakes.example"),
];

function tableView(label: string, headings: string[], rows: TemplateResult[]): TemplateResult {
  return html`<h3>${label}</h3><div class="scrolls grades" role="group" aria-label=${label} tabindex="0"><table>
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table></div>`;
}

export function gradebookView(results: Result[], show: (grade: Grade) => void): TemplateResult {
  const row = (result: Result): TemplateResult => {
    if (!isGrade(result)) {
      return html`<tr data-error=${result.error.code}><th scope="row">${result.file}</th>
        <td colspan="5" class="flagged">${say("gradebook.not-graded")} ${describeFault(result.error)}</td></tr>`;
    }
    const { student, file, score, finished, mistakes, flags } = result;
    const name = student.trim() || file;
    return html`<tr><th scope="row">${name}</th><td>${percent(score)}</td>
      <td>${say(finished ? "gradebook.finished.yes" : "gradebook.finished.no")}</td><td>${mistakes}</td>
      <td class="words">${file}${flags.map((flag) => html`<p class="flagged" data-flag=${flag}>⚑ ${flagWords[flag]}</p>`)}</td>
      <td><button type="button" aria-label=${say("gradebook.replay.label", { student: name })}
        @click=${() => show(result)}>${say("gradebook.replay")}</button></td></tr>`;
  };
  return tableView(say("gradebook.title"), gradebookHeadings, results.map(row));
}

export function mistakesView(grader: Grader): TemplateResult | typeof nothing {
  const rows = commonMistakes(grader).map(
    ({ code, students, count, example }) =>
      html`<tr><th scope="row"><code>${code}</code></th><td>${students}</td><td>${count}</td><td class="words">${example}</td></tr>`,
  );
  return rows.length > 0 ? tableView(say("mistakes.title"), mistakeHeadings, rows) : nothing;
}
