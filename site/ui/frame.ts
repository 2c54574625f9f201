/** The parts that every task's view has. */

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { Exercise } from "../../wasm/index.ts";
import { blocksView } from "./blocks.ts";
import { faultView, feedbackView } from "./feedback.ts";
import { markdownView } from "./markdown.ts";
import { say } from "./messages.ts";
import { sentence } from "./notation.ts";
import type { Player } from "./player.ts";

/** Of the steps that the tutor filled in, this many of the last are told. */
const mostFilledIn = 6;

export function titleView(title: string | undefined, subtitle: unknown): TemplateResult {
  return html`<header>${title ? html`<h2>${title}</h2>` : nothing}<span>${subtitle}</span></header>`;
}

export function statementView({ statement }: Exercise): unknown {
  return guard([statement], () =>
    statement ? html`<div class="statement">${markdownView(statement)}</div>` : nothing,
  );
}

/** The panel beside the task. */
export function asideView(content: unknown): TemplateResult {
  return html`<aside aria-label=${say("frame.about")}>${content}</aside>`;
}

export interface ResponseParts {
  /** Read out with the feedback. */
  said?: unknown;
  /** Shown under the feedback. */
  shown?: unknown;
  actions?: unknown;
  below?: unknown;
}

/** The feedback on the last move, and the buttons under it. */
export function responseView(player: Player<unknown, unknown>, parts: ResponseParts = {}): TemplateResult {
  const { feedback, moves } = player.session;
  const { fault } = player;
  const filledIn = feedback?.filledIn?.slice(-mostFilledIn).map((each) => html`<li>${sentence(each)}</li>`);
  const said = fault
    ? faultView(fault)
    : html`${feedback ? feedbackView(feedback) : nothing}${
        filledIn ? html`<ul class="filled-in" aria-label=${say("frame.filled-in")}>${filledIn}</ul>` : nothing
      }${parts.said}`;
  // The status region lasts and its content is new after each move, so even a repeated verdict is read out.
  return html`<div class="response">
    <div class="said"><div role="status">${player.running ? say("frame.solving") : keyed(fault ?? moves.length, said)}</div>${parts.shown}</div>
    <div class="actions">${player.controls()}${parts.actions}</div>${fault ? nothing : blocksView(feedback?.blocks ?? [])}${parts.below}
  </div>`;
}

/** Lets the student leave kinds of step to the tutor. `words` names each kind that may be left. */
export function handOverView(player: Player<unknown, unknown>, words: Record<string, string>): unknown {
  const { progress, exercise } = player.session;
  const { hints = true, solutions = hints, steps = progress.stepKinds } = exercise;
  const kinds = steps.filter((kind) => kind in words);
  if (!solutions || !player.asks || kinds.length < 2) return nothing;
  const { handedOver } = progress;
  const box = (kind: string): TemplateResult => {
    const own = !handedOver.includes(kind);
    const fill = own ? [...handedOver, kind] : handedOver.filter((each) => each !== kind);
    return html`<label><input type="checkbox" .checked=${own} @change=${() => player.play({ fill })}>${words[kind]}</label>`;
  };
  return html`<details><summary>${say("frame.choose-steps")}</summary>
    <fieldset class="options"><legend>${say("frame.tutor-fills-in")}</legend>${kinds.map(box)}</fieldset></details>`;
}
