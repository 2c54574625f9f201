/** The cards that lead to exercises and lessons. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Exercise } from "../../wasm/index.ts";
import { defaultTask, kindOf, taskOf } from "../core/tasks.ts";
import { markdownView } from "../ui/markdown.ts";
import { say } from "./messages.ts";
import type { WorkStatus } from "./work.ts";

export const statusWords: Record<WorkStatus, string> = {
  new: "",
  begun: say("status.begun"),
  shown: say("status.shown"),
  finished: say("status.finished"),
};

interface Card {
  address: string;
  title: string;
  status: string;
  kind?: string;
  /** Markdown. */
  text: string;
}

export function cardView({ address, title, status, kind, text }: Card): TemplateResult {
  return html`<li><a href=${address}><b>${title}</b> <span class="status">${status}</span></a>
    ${kind ? html`<span class="kind">${kind}</span>` : nothing}
    <div class="excerpt">${guard([text], () => markdownView(text))}</div></li>`;
}

export function exerciseCard(exercise: Exercise, address: string, status: WorkStatus): TemplateResult {
  const { title = say("exercise.untitled"), statement = "" } = exercise;
  const kind = taskOf(exercise) === defaultTask ? undefined : kindOf(exercise)?.label;
  return cardView({ address, title, status: statusWords[status], kind, text: statement });
}
