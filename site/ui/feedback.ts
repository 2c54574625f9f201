import { html, nothing, type TemplateResult } from "lit";
import { describeFault, type Fault, type Feedback } from "../../wasm/index.ts";
import { say } from "./messages.ts";
import { name, sentence } from "./notation.ts";

const verdicts = {
  correct: { sign: "✓", word: say("feedback.correct") },
  allowed: { sign: "!", word: say("feedback.allowed") },
  wrong: { sign: "✗", word: say("feedback.wrong") },
} as const;

function lead({ verdict, level, levels, byTutor }: Feedback): { sign: string; word: string } {
  if (byTutor) return { sign: "→", word: say("feedback.by-tutor") };
  if (verdict) return verdicts[verdict];
  return level ? { sign: "?", word: say("feedback.hint", { level, levels: String(levels) }) } : { sign: "i", word: "" };
}

export function feedbackView(feedback: Feedback): TemplateResult {
  const { sign, word } = lead(feedback);
  return html`<p class="feedback" data-verdict=${feedback.verdict ?? nothing} data-code=${feedback.code}><span
    class="sign" aria-hidden="true" data-sign=${sign}></span><span><b>${word}</b> ${sentence(feedback)}</span></p>`;
}

export function faultView(fault: Fault): TemplateResult {
  return html`<p class="fault" data-error=${fault.code}>${describeFault(fault)}</p>`;
}

/** The bases of a cycle, and the first again. */
export function cycleView(cycle: number[][], names: string[]): TemplateResult | typeof nothing {
  if (cycle.length === 0) return nothing;
  const basis = (columns: number[]): TemplateResult =>
    html`<li>{${columns.map((column, at) => html`${at > 0 ? ", " : ""}${name(names[column - 1] ?? "")}`)}}</li>`;
  return html`<ol class="cycle" aria-label=${say("feedback.cycle")}>${[...cycle, ...cycle.slice(0, 1)].map(basis)}</ol>`;
}
