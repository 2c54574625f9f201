/** The parts of a picture as SVG. The engine gives every place from 0 to 1; this only scales them. */

import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Exact, Picture, Place, Spot } from "../../wasm/index.ts";
import { nameParts, withTrueMinus } from "./notation.ts";

export const plotWidth = 380;
export const plotHeight = 280;

const across = ([u]: Place): number => Math.round(u * plotWidth * 10) / 10;
const down = ([, v]: Place): number => Math.round((1 - v) * plotHeight * 10) / 10;
const pointList = (places: Place[]): string => places.map((place) => `${across(place)},${down(place)}`).join(" ");

/** Near enough for drawing; not finite for a number beyond floating point. */
export function approximately(value: Exact): number {
  const [above, below = 1] = value.split("/");
  return Number(above) / Number(below);
}

export function coordinates({ x, y }: Spot): string {
  return `(${withTrueMinus(x)}, ${withTrueMinus(y)})`;
}

export function polyline(kind: string, places: Place[]): SVGTemplateResult {
  return svg`<polyline class=${kind} points=${pointList(places)} />`;
}

export function dot(kind: string, place: Place, radius: number): SVGTemplateResult {
  return svg`<circle class=${kind} cx=${across(place)} cy=${down(place)} r=${radius} />`;
}

/** A text up and to the right of a place, or on the other side where the plot ends. */
function label(kind: string, place: Place, text: unknown): SVGTemplateResult {
  const [toLeft, under] = [place[0] > 0.72, place[1] > 0.93];
  return svg`<text class=${kind} x=${across(place) + (toLeft ? -6 : 6)} y=${down(place) + (under ? 14 : -6)}
    text-anchor=${toLeft ? "end" : "start"}>${text}</text>`;
}

function plotName(text: string): SVGTemplateResult {
  const { stem, subscript } = nameParts(text);
  return svg`${stem}<tspan dy="3" font-size="9">${subscript}</tspan>`;
}

/** Round values between the two, each with its share of the way. */
function ticks(low: number, high: number): [value: number, share: number][] {
  const power = 10 ** Math.floor(Math.log10((high - low) / 7));
  const step = power * ([1, 2, 5].find((factor) => (high - low) / (power * factor) <= 7) ?? 10);
  if (!(step > 0 && Number.isFinite(step))) return [];
  const values = Array.from({ length: 8 }, (_, at) => Number(((Math.ceil(low / step) + at) * step).toPrecision(6)));
  return values
    .filter((value) => value !== 0 && value < high - (high - low) / 14)
    .map((value) => [value, (value - low) / (high - low)]);
}

function axes({ corners: [low, right, top], origin }: Picture, names: string[]): SVGTemplateResult {
  const [u, v] = origin;
  const [x, y] = [across(origin), down(origin)];
  const shown = (value: number): string => withTrueMinus(String(value));
  return svg`${polyline("axis", [
    [0, v],
    [1, v],
  ])}${polyline("axis", [
    [u, 0],
    [u, 1],
  ])}
    ${ticks(approximately(low.x), approximately(right.x)).map(
      ([value, share]) => svg`<path class="axis" d="M${across([share, v])} ${y}v4" />
      <text class="tick" x=${across([share, v])} y=${y + 16} text-anchor="middle">${shown(value)}</text>`,
    )}
    ${ticks(approximately(low.y), approximately(top.y)).map(
      ([value, share]) => svg`<path class="axis" d="M${x} ${down([u, share])}h-4" />
      <text class="tick" x=${x - 7} y=${down([u, share]) + 4} text-anchor="end">${shown(value)}</text>`,
    )}
    <text class="name" x=${plotWidth - 3} y=${y + 16} text-anchor="end">${plotName(names[0] ?? "")}</text>
    <text class="name" x=${x - 7} y="12" text-anchor="end">${plotName(names[1] ?? "")}</text>`;
}

/** Of a few places along the line, the one farthest from what is labelled already. */
function clearPlace([from, to]: [Place, Place], taken: Place[]): Place {
  const room = ([u, v]: Place): number =>
    Math.min(...taken.map(([s, t]) => Math.hypot(u - s, v - t)), u, 1 - u, v, 1 - v);
  const places = [0.15, 0.25, 0.35, 0.5, 0.65, 0.75, 0.85].map(
    (share): Place => [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])],
  );
  return places.reduce((best, place) => (room(place) > room(best) ? place : best));
}

/** What does not change as one points or drags: region, axes, lines and vertices. */
export function scenery(picture: Picture, names: string[]): SVGTemplateResult {
  const { region, lines, vertices, origin } = picture;
  const taken = [origin, ...vertices.map(({ at }) => at)];
  const lineLabels = lines.map(({ name, ends }) => {
    taken.push(clearPlace(ends, taken));
    return label("name quiet", taken.at(-1) ?? origin, plotName(name));
  });
  return svg`<polygon class=${region.length > 2 ? "region" : "region thin"} points=${pointList(region)} />
    ${axes(picture, names)}${lines.map(({ ends }) => polyline("constraint", ends))}${lineLabels}
    ${vertices.map((vertex) => svg`${dot("vertex", vertex.at, 2.5)}${coordinates(vertex).length <= 20 ? label("tick", vertex.at, coordinates(vertex)) : nothing}`)}`;
}

/** The basic solutions so far. One that is not feasible is hollow. */
export function pathView(path: Spot[]): SVGTemplateResult {
  return svg`${polyline(
    "path",
    path.map(({ at }) => at),
  )}${path.map(({ at, feasible }, step) =>
    dot(feasible ? "visited" : "visited hollow", at, step === path.length - 1 ? 5.5 : 3.5),
  )}`;
}
