/** Which columns of a wide matrix can be seen. The entries of the others have a label in place of digits. */

import { Directive, directive } from "lit/directive.js";
import type { Matrix } from "../../wasm/index.ts";

/** Drawn on either side of what is seen, so that slow scrolling shows no gap. */
const spare = 1;
/** A matrix with no more columns than this is drawn whole. */
const fewColumns = 14;

export class VisibleColumns {
  readonly #redraws = new Set<() => void>();
  readonly #seen = new Set<number>();
  #observer: IntersectionObserver | null = null;
  #first = 0;
  #last = 24;

  /** Column 0 stays in view while the others scroll. */
  shows(column: number): boolean {
    return column === 0 || (column >= this.#first && column <= this.#last);
  }

  onChange(redraw: () => void): void {
    this.#redraws.add(redraw);
  }

  /** One row's entries stand for their columns. Observing them, unlike measuring, forces no layout. */
  watch(entries: Element[]): void {
    const noticed = (changes: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of changes)
        this.#seen[isIntersecting ? "add" : "delete"](entries.indexOf(target));
      const scrolling = [...this.#seen].filter((column) => column > 0);
      if (scrolling.length === 0) return;
      this.#first = Math.min(...scrolling) - spare;
      this.#last = Math.max(...scrolling) + spare;
      for (const redraw of this.#redraws) redraw();
    };
    // They are not in the page until the render that made them is over.
    queueMicrotask(() => {
      this.#observer?.disconnect();
      this.#observer = new IntersectionObserver(noticed, {
        root: entries[0]?.closest(".scrolls"),
        rootMargin: "5000px 0px",
      });
      for (const entry of entries) this.#observer.observe(entry);
    });
  }
}

class WithVisibleColumns extends Directive {
  readonly #visibleColumns = new VisibleColumns();

  render(matrix: Matrix, view: (visibleColumns?: VisibleColumns) => unknown): unknown {
    return view((matrix[0]?.length ?? 0) > fewColumns ? this.#visibleColumns : undefined);
  }
}

/** Gives a wide matrix a VisibleColumns that lasts from one render to the next. */
export const withVisibleColumns = directive(WithVisibleColumns);
