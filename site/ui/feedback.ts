import { html, nothing, type TemplateResult } from "lit";
import type { Feedback } from "../../wasm/index.ts";
import { name, sentence } from "./notation.ts";

const verdicts = {
  correct: { sign: "✓", word: "Correct." },
  allowed: { sign: "!", word: "Allowed." },
  wrong: { sign: "✗", word: "Wrong." },
} as const;

function lead({ verdict, level, levels, byTutor }: Feedback): { sign: string; word: string } {
  if (byTutor) return { sign: "→", word: "The tutor's step." };
  if (verdict) return verdicts[verdict];
  return level ? { sign: "?", word: `Hint ${level} of ${levels}.` } : { sign: "i", word: "" };
}

export function feedbackView(feedback: Feedback): TemplateResult {
  const { sign, word } = lead(feedback);
  return html`<p class="feedback" data-verdict=${feedback.verdict ?? nothing} data-code=${feedback.code}><span
    class="sign" aria-hidden="true" data-sign=${sign}></span><span><b>${word}</b> ${sentence(feedback)}</span></p>`;
}

/** The bases of a cycle, and the first again. */
export function cycleView(cycle: number[][], names: string[]): TemplateResult | typeof nothing {
  if (cycle.length === 0) return nothing;
  const basis = (columns: number[]): TemplateResult =>
    html`<li>{${columns.map((column, at) => html`${at > 0 ? ", " : ""}${name(names[column - 1] ?? "")}`)}}</li>`;
  return html`<ol class="cycle" aria-label="The bases of the cycle">${[...cycle, ...cycle.slice(0, 1)].map(basis)}</ol>`;
}
