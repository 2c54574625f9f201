import { html, nothing, type TemplateResult } from "lit";
import type { Session, State, Working } from "../../../wasm/index.ts";
import { counted } from "../../views/notation.ts";
import { tableauView } from "../../views/tableau.ts";
import { operationsView } from "./working.ts";

/** About this many entries are added to the page at a time. */
const entriesAtOnce = 2500;

/** A tableau and the pivot that was made on it. */
export interface PastPivot {
  before: State;
  working: Working;
}

/** The earlier tableaux of a session, fetched from the engine when they are first looked at. */
export class History {
  readonly #session: Session;
  readonly #known: (PastPivot | undefined)[] = [];
  #pages = 1;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Call after each move: what was undone may be done differently. */
  forgetUndone(): void {
    this.#known.length = Math.min(this.#known.length, this.#session.progress.steps);
  }

  pivot(index: number): PastPivot | null {
    if (index < 0) return null;
    if (!this.#known[index]) {
      const working = this.#session.workingAfter(index + 1);
      if (working) this.#known[index] = { before: this.#session.stateAfter(index), working };
    }
    return this.#known[index] ?? null;
  }

  view(redraw: () => void): TemplateResult {
    const { names, start } = this.#session.setup;
    const { pivots } = this.#session.state;
    if (pivots === 0) return html`<p>Each tableau is kept here once you have pivoted on it.</p>`;
    const perPage = Math.ceil(entriesAtOnce / (start.length * (names.length + 1)));
    const first = Math.max(0, pivots - this.#pages * Math.min(perPage, 20));
    const more = (): void => {
      this.#pages++;
      redraw();
    };
    return html`
      ${first > 0 ? html`<button type="button" @click=${more}>Show more (${counted(first, "tableau", "tableaux")} before these)</button>` : nothing}
      ${Array.from({ length: pivots - first }, (_, at) => this.#pastView(first + at))}`;
  }

  #pastView(index: number): TemplateResult | typeof nothing {
    const past = this.pivot(index);
    if (!past) return nothing;
    const { pivot, ratios, operations } = past.working;
    const { tableau, basis, redundant } = past.before;
    const label = index === 0 ? "The start" : `After pivot ${index}`;
    const { names } = this.#session.setup;
    return html`<section class="past"><h3>${label}</h3><div class="equation">
      ${tableauView({ label, names, tableau, basis, redundant, ratios, marks: [{ cell: pivot, role: "better" }] })}
      ${operationsView(operations)}</div></section>`;
  }
}
