/** The entries of one row of a matrix. A tableau has thousands, so they are kept up by hand, not by templates. */

import { html, noChange, nothing, render } from "lit";
import { Directive, directive } from "lit/directive.js";
import type { Exact, Mark } from "../../wasm/index.ts";
import { say } from "./messages.ts";
import { name, number, withTrueMinus } from "./notation.ts";
import type { VisibleColumns } from "./visible-columns.ts";

const markWords: Record<Mark["role"], string> = {
  chosen: say("mark.chosen"),
  better: say("mark.better"),
  evidence: say("mark.evidence"),
  damage: say("mark.damage"),
};

export interface EntriesOptions {
  /** The data attribute that gives each entry's place. The tableau in play has `cell`, and a second one `other`. */
  place?: "cell" | "other" | "q" | "entry";
  /** The standard index of each column, where they are not in that order. */
  columns?: number[];
  /** These two go by the standard index. In a dictionary each entry multiplies a variable, and some are left out. */
  tinted?: (column: number) => boolean;
  terms?: { names: string[]; hidden: number[] };
  /** By "row,column". */
  marks?: Map<string, Mark["role"]>;
  visibleColumns?: VisibleColumns;
}

function box(className: string, ...children: Node[]): HTMLElement {
  const element = document.createElement("div");
  element.className = className;
  element.append(...children);
  return element;
}

/** "− 2x". A term that is 0 keeps its place, and is read out but not seen. */
function term(text: string, variable: string): unknown {
  if (text === "0") return html`<span class="unseen">0 ${name(variable)}</span>`;
  if (/[\d]-|\+/.test(text)) return html`+ (${number(text)})${name(variable)}`;
  const size = text.replace("-", "");
  return html`${size === text ? "+" : "−"} ${size === "1" ? nothing : number(size)}${name(variable)}`;
}

class Entry {
  readonly element: HTMLElement;
  #value = "";
  #text = "";
  #variable: string | undefined;
  #drawn = "";
  /** Out of sight, a label stands in for the digits. */
  #label = "";
  #mark: Mark["role"] | undefined;
  #fraction: { sign: Text; above: Text; below: Text } | null = null;

  constructor(row: number, column: number, place: EntriesOptions["place"]) {
    this.element = box(column === 0 ? "cell first" : "cell");
    const isChosen = place === "cell" || place === "other";
    this.element.setAttribute("role", isChosen ? "gridcell" : "cell");
    if (place) this.element.setAttribute(`data-${place}`, `${row},${column}`);
    if (isChosen) this.element.tabIndex = -1;
  }

  update(value: Exact, text: string, mark: Mark["role"] | undefined, variable: string | undefined): void {
    const { element } = this;
    if (variable !== this.#variable) this.#drawn = "?";
    this.#text = text;
    this.#variable = variable;
    if (value !== this.#value) element.setAttribute("data-value", value);
    if (mark && mark !== this.#mark) {
      element.setAttribute("data-mark", mark);
      element.setAttribute("aria-description", markWords[mark]);
    } else if (mark !== this.#mark) {
      element.removeAttribute("data-mark");
      element.removeAttribute("aria-description");
    }
    this.#value = value;
    this.#mark = mark;
  }

  draw(isVisible: boolean): void {
    const [value, label] = isVisible ? [this.#text, ""] : ["", this.#text];
    if (label && label !== this.#label) this.element.setAttribute("aria-label", withTrueMinus(label));
    else if (label !== this.#label) this.element.removeAttribute("aria-label");
    this.#label = label;
    if (value === this.#drawn) return;
    this.#drawn = value;
    if (value && (this.#variable !== undefined || value.endsWith("M") || value.startsWith("≈"))) {
      const holder = document.createElement("span");
      render(this.#variable === undefined ? number(value) : term(value, this.#variable), holder);
      this.element.replaceChildren(holder);
      this.#fraction = null;
      return;
    }
    const slash = value.indexOf("/");
    if (slash < 0) {
      this.element.textContent = withTrueMinus(value);
      this.#fraction = null;
      return;
    }
    if (!this.#fraction) {
      const [sign, above, below] = [new Text(), new Text(), new Text()];
      const stroke = Object.assign(document.createElement("span"), { className: "slash", textContent: "/" });
      this.#fraction = { sign, above, below };
      this.element.replaceChildren(sign, box("fraction", above, stroke, box("below", below)));
    }
    const negative = value.startsWith("-");
    this.#fraction.sign.data = negative ? "−" : "";
    this.#fraction.above.data = value.slice(negative ? 1 : 0, slash);
    this.#fraction.below.data = value.slice(slash + 1);
  }
}

class Entries extends Directive {
  #entries: Entry[] = [];
  #shape = "";

  /** `texts` are what is shown, in order. `values` are those of the standard layout, where they differ. */
  render(texts: string[], row: number, options: EntriesOptions, values?: Exact[]): unknown {
    const { place, columns, tinted, terms, marks, visibleColumns } = options;
    const shape = [row, texts.length, columns?.[0], Boolean(visibleColumns), Boolean(terms)].join();
    const fresh = shape !== this.#shape;
    this.#shape = shape;
    if (fresh) this.#entries = texts.map((_, at) => new Entry(row, columns?.[at] ?? at, place));
    const draw = (): void => {
      for (const [at, entry] of this.#entries.entries()) entry.draw(visibleColumns?.shows(at) ?? true);
    };
    this.#entries.forEach((entry, at) => {
      const [column, text] = [columns?.[at] ?? at, texts[at] ?? ""];
      const mark = marks?.size ? marks.get(`${row},${column}`) : undefined;
      entry.update(values?.[column] ?? text, text, mark, terms?.names[column - 1]);
      if (tinted) entry.element.classList.toggle("tinted", tinted(column));
      if (terms) entry.element.hidden = terms.hidden.includes(column);
    });
    draw();
    if (!fresh) return noChange;
    const elements = this.#entries.map(({ element }) => element);
    visibleColumns?.onChange(draw);
    if (row === 0) visibleColumns?.watch(elements);
    return elements;
  }
}

export const entries = directive(Entries);
