/** The entries of one row of a matrix. A tableau has thousands, so they are kept up by hand, not by templates. */

import { noChange } from "lit";
import { Directive, directive } from "lit/directive.js";
import type { Exact, Mark } from "../../wasm/index.ts";
import { withTrueMinus } from "./notation.ts";
import type { Sight } from "./sight.ts";

const markWords: Record<Mark["role"], string> = {
  chosen: "your choice",
  better: "circled",
  evidence: "marked",
  damage: "spoilt",
};

export interface EntriesOptions {
  /** The data attribute that gives each entry's place. The tableau in play has `cell`. */
  place?: "cell" | "q" | "entry";
  tinted?: (column: number) => boolean;
  /** By "row,column". */
  marks?: Map<string, Mark["role"]>;
  sight?: Sight;
}

function box(className: string, ...children: Node[]): HTMLElement {
  const element = document.createElement("div");
  element.className = className;
  element.append(...children);
  return element;
}

class Entry {
  readonly element: HTMLElement;
  #value = "";
  #drawn = "";
  /** Out of sight, a label stands in for the digits. */
  #label = "";
  #mark: Mark["role"] | undefined;
  #fraction: { sign: Text; above: Text; below: Text } | null = null;

  constructor(row: number, column: number, place: EntriesOptions["place"]) {
    this.element = box(column === 0 ? "cell first" : "cell");
    this.element.setAttribute("role", place === "cell" ? "gridcell" : "cell");
    if (place) this.element.setAttribute(`data-${place}`, `${row},${column}`);
    if (place === "cell") this.element.tabIndex = -1;
  }

  update(value: Exact, mark: Mark["role"] | undefined): void {
    const { element } = this;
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

  draw(inSight: boolean): void {
    const [value, label] = inSight ? [this.#value, ""] : ["", this.#value];
    if (label && label !== this.#label) this.element.setAttribute("aria-label", withTrueMinus(label));
    else if (label !== this.#label) this.element.removeAttribute("aria-label");
    this.#label = label;
    if (value === this.#drawn) return;
    this.#drawn = value;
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

  render(values: Exact[], row: number, { place, tinted, marks, sight }: EntriesOptions): unknown {
    const fresh = this.#entries.length !== values.length;
    if (fresh) this.#entries = values.map((_, column) => new Entry(row, column, place));
    const draw = (): void => {
      for (const [column, entry] of this.#entries.entries()) entry.draw(sight?.shows(column) ?? true);
    };
    this.#entries.forEach((entry, column) => {
      entry.update(values[column] ?? "", marks?.size ? marks.get(`${row},${column}`) : undefined);
      if (tinted) entry.element.classList.toggle("tinted", tinted(column));
    });
    draw();
    if (!fresh) return noChange;

    const elements = this.#entries.map(({ element }) => element);
    sight?.onChange(draw);
    if (row === 0) sight?.watch(elements);
    return elements;
  }
}

export const entries = directive(Entries);
