/** The feasible region of a problem in two variables, with the run's path and a contour to drag. */

import { html, nothing, render, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Cell, Picture, Place, Problem, Spot } from "../../wasm/index.ts";
import { name, number } from "./notation.ts";
import {
  approximately,
  coordinates,
  dot,
  pathView,
  placeOf,
  polyline,
  roundedText,
  scenery,
  viewBoxOf,
} from "./plot.ts";

const sliderSteps = 200;

function shapeInWords({ region, unbounded }: Picture): string {
  if (region.length < 2) return region.length === 0 ? "empty" : "one point";
  if (region.length === 2) return unbounded ? "part of a line, without end" : "a segment";
  return unbounded ? "unbounded" : "a polygon";
}

/** A sketch says only what the student has found. */
function inWords(picture: Picture): string {
  const { sketch, lines, beyond = [], vertices, path, optimum } = picture;
  const here = path.at(-1);
  return [
    sketch === "lines"
      ? `Lines drawn so far: ${[...lines.map((line) => line.name), ...beyond].join(", ") || "none"}.`
      : `The feasible region is ${shapeInWords(picture)}.`,
    vertices.length > 0 &&
      `${sketch === "region" ? "Vertices so far" : "Its vertices"}: ${vertices.map(coordinates).join(", ")}.`,
    here && `The basic solution is ${coordinates(here)}, which is ${here.feasible ? "" : "not "}feasible.`,
    optimum && `${coordinates(optimum)} is optimal.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The objective over the frame, scaled to run from 0 at its lowest corner to 1 at its highest. */
class Slope {
  readonly #across: number;
  readonly #up: number;
  readonly #lowest: number;
  readonly #span: number;

  constructor({ corners }: Picture) {
    const [low = 0, right = 0, top = 0] = corners.map(({ objective }) => approximately(objective));
    this.#span = Math.abs(right - low) + Math.abs(top - low);
    this.#across = (right - low) / this.#span;
    this.#up = (top - low) / this.#span;
    this.#lowest = low + Math.min(0, right - low) + Math.min(0, top - low);
  }

  get exists(): boolean {
    return Number.isFinite(this.#across + this.#up);
  }

  levelAt([u, v]: Place): number {
    return this.#across * u + this.#up * v - Math.min(0, this.#across) - Math.min(0, this.#up);
  }

  /** To the digit that one step of the slider changes. The digits after it would be noise. */
  objectiveAt(level: number): number {
    const unit = 10 ** Math.floor(Math.log10(this.#span / sliderSteps));
    return Math.round((this.#lowest + level * this.#span) / unit) * unit;
  }

  /** From one edge of the frame to the opposite one; the plot clips what lies outside. */
  contour(level: number): Place[] {
    const rest = level - this.levelAt([0, 0]);
    const steep = Math.abs(this.#across) > Math.abs(this.#up);
    return [0, 1].map((end) =>
      steep ? [(rest - this.#up * end) / this.#across, end] : [end, (rest - this.#across * end) / this.#up],
    );
  }
}

export class PictureView {
  readonly #problem: Problem;
  readonly #redraw: () => void;
  /** Where the student has dragged the contour. Until then it goes through the current point. */
  #level: number | null = null;
  #showsWholePoints = false;

  constructor(problem: Problem, redraw: () => void) {
    this.#problem = problem;
    this.#redraw = redraw;
  }

  moved(): void {
    this.#level = null;
  }

  /** Shows where a pivot on the cell would land. */
  pointAt(root: ParentNode, picture: Picture, cell: Cell | null): void {
    const layer = root.querySelector<SVGElement>("[data-landing]");
    const [from, to] = [picture.path.at(-1), picture.landings.find(({ pivot }) => pivot.join() === cell?.join())];
    layer?.setAttribute("data-landing", to ? coordinates(to) : "");
    if (layer)
      render(from && to ? svg`${polyline("landing", [from.at, to.at])}${dot("landing", to.at, 7)}` : nothing, layer);
  }

  render(picture: Picture): TemplateResult {
    const { variables } = this.#problem;
    const slope = new Slope(picture);
    const here = picture.path.at(-1) ?? picture.optimum;
    const wanted = this.#level ?? slope.levelAt(here?.at ?? picture.origin);
    // Near a vertex the contour snaps to it, and its value is then exact.
    const snapped =
      this.#level === null ? here : picture.vertices.find(({ at }) => Math.abs(slope.levelAt(at) - wanted) < 0.004);
    const level = snapped ? slope.levelAt(snapped.at) : wanted;
    const drag = (event: PointerEvent): void => {
      const handle = event.currentTarget as SVGGraphicsElement;
      if (event.type === "pointerdown") handle.setPointerCapture(event.pointerId);
      if (handle.ownerSVGElement && handle.hasPointerCapture(event.pointerId))
        this.#setLevel(slope.levelAt(placeOf(handle.ownerSVGElement, event)));
    };
    const hasContour = slope.exists && (picture.sketch ?? "contour") === "contour";
    return html`<figure class="picture">
      <svg viewBox=${viewBoxOf(picture)} role="img" aria-label=${inWords(picture)}>
        ${guard([picture], () => scenery(picture, variables))}
        ${this.#showsWholePoints ? picture.wholePoints?.map((place) => dot("whole", place, 1.6)) : nothing}
        ${this.#showsWholePoints ? picture.bestWholePoints.map(({ at }) => dot("best", at, 5)) : nothing}
        ${hasContour ? svg`<g class="contour" @pointerdown=${drag} @pointermove=${drag}>${polyline("handle", slope.contour(level))}${polyline("dashes", slope.contour(level))}</g>` : nothing}
        ${pathView(picture.path)}<g data-landing></g>
      </svg>
      <figcaption>${picture.beyond ? html`<p data-beyond>Outside the picture: ${picture.beyond.map((each, at) => html`${at > 0 ? ", " : ""}${name(each)}`)}.</p>` : nothing}
        ${hasContour ? this.#slider(slope, level, snapped, !picture.sketch) : nothing}${this.#wholePoints(picture)}</figcaption>
    </figure>`;
  }

  #setLevel(level: number): void {
    this.#level = Math.max(0, Math.min(1, level));
    this.#redraw();
  }

  /** In a sketch the value is for the student to work out. */
  #slider(slope: Slope, level: number, through: Spot | undefined, tellsValue: boolean): TemplateResult {
    const rounded = roundedText(slope.objectiveAt(level));
    const slid = ({ target }: Event): void => this.#setLevel((target as HTMLInputElement).valueAsNumber / sliderSteps);
    const value = html`${through ? "=" : "≈"} <span class="number">${through ? number(through.objective) : rounded}</span>`;
    const untold = through ? `through ${coordinates(through)}` : nothing;
    return html`<label><input type="range" max=${sliderSteps} .value=${live(String(Math.round((this.#level ?? level) * sliderSteps)))}
      aria-valuetext=${tellsValue ? (through?.objective ?? `about ${rounded}`) : untold} @input=${slid}>
      <span data-contour>Contour ${tellsValue ? nothing : "of "}${name(this.#problem.objectiveName)} ${tellsValue ? value : nothing}</span></label>`;
  }

  #wholePoints({ wholePoints, bestWholePoints: [best, ...tied] }: Picture): TemplateResult | typeof nothing {
    if (!wholePoints) return nothing;
    const toggled = ({ target }: Event): void => {
      this.#showsWholePoints = (target as HTMLInputElement).checked;
      this.#redraw();
    };
    const verdict = best
      ? html`<p>${tied.length > 0 ? "One of the best" : "The best"} is ${coordinates(best)}, with ${name(this.#problem.objectiveName)} = <span class="number">${number(best.objective)}</span>.</p>`
      : nothing;
    return html`<label><input type="checkbox" .checked=${this.#showsWholePoints} @change=${toggled}>Whole-number points</label>
      ${this.#showsWholePoints ? verdict : nothing}`;
  }
}
