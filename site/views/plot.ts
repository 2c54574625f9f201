/** The parts of a picture as SVG. The engine gives every place from 0 to 1; this only scales them. */

import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Exact, Picture, Place, Spot, Variable } from "../../wasm/index.ts";
import { nameParts, withTrueMinus } from "./notation.ts";
import { Labels, type Point } from "./plot-labels.ts";

export const plotWidth = 380;
export const plotHeight = 280;
const longestLabel = 28;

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
      ([
        value,
        share,
      ]) => svg`<path class="rule" d="M${across([share, v])} 0V${plotHeight}" /><path class="axis" d="M${across([share, v])} ${y}v4" />
      <text class="tick" x=${across([share, v])} y=${y + 16} text-anchor="middle">${shown(value)}</text>`,
    )}
    ${ticks(approximately(low.y), approximately(top.y)).map(
      ([
        value,
        share,
      ]) => svg`<path class="rule" d="M0 ${down([u, share])}H${plotWidth}" /><path class="axis" d="M${x} ${down([u, share])}h-4" />
      <text class="tick" x=${x - 7} y=${down([u, share]) + 4} text-anchor="end">${shown(value)}</text>`,
    )}
    <text class="name" x=${plotWidth - 3} y=${y + 16} text-anchor="end">${plotName(names[0] ?? "")}</text>
    <text class="name" x=${x - 7} y="12" text-anchor="end">${plotName(names[1] ?? "")}</text>`;
}

/** A short arrow from a place, at right angles to the line through `along` and on the side of `towards`. */
function arrow(from: Place, along: Place, towards: Place): SVGTemplateResult {
  const [dx, dy] = [(along[0] - from[0]) * plotWidth, (from[1] - along[1]) * plotHeight];
  const side = Math.sign(dx * (down(towards) - down(from)) - dy * (across(towards) - across(from)));
  const degrees = (Math.atan2(dy, dx) * 180) / Math.PI + 90 * side;
  return svg`<path class="side" d="M0 0h13m-4 -3l4 3l-4 3" transform="translate(${across(from)} ${down(from)}) rotate(${degrees})" />`;
}

function between([from, to]: [Place, Place], share: number): Place {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** Arrows to the side that each constraint allows, and each variable's sign. */
function sidesView({ lines, sides = [], origin: [u, v] }: Picture, variables: Variable[]): SVGTemplateResult[] {
  const signs = variables.flatMap(({ sign }, j) => {
    const at = (first: number, second: number): Place => (j === 0 ? [first, second] : [second, first]);
    const zero = j === 0 ? u : v;
    return sign === "free" ? [] : [arrow(at(zero, 0.87), at(zero, 0), at(sign === "non-negative" ? 2 : -1, 0.87))];
  });
  return lines
    .flatMap(({ ends }, at) => {
      const towards = sides[at];
      return towards ? [0.2, 0.5, 0.8].map((share) => arrow(between(ends, share), ends[1], towards)) : [];
    })
    .concat(signs);
}

/** The vertices' coordinates and the lines' names, each where it covers the least. */
function labelsView({ lines, vertices, origin, region }: Picture): SVGTemplateResult[] {
  const point = (place: Place): Point => [across(place), down(place)];
  const [x, y] = point(origin);
  const labels = new Labels(plotWidth, plotHeight, region.map(point));
  for (const { ends } of lines) labels.avoidLine(point(ends[0]), point(ends[1]));
  // The axes, and their numbers.
  for (const off of [0, 12]) labels.avoidLine([0, y + off], [plotWidth, y + off], 1 + off / 4);
  for (const off of [0, 12]) labels.avoidLine([x - off, 0], [x - off, plotHeight], 1 + off / 4);
  const text = (kind: string, near: Place[], length: number, words: unknown): SVGTemplateResult => {
    const [left, base] = labels.place(near.map(point), length);
    return svg`<text class=${kind} x=${left} y=${base} text-anchor="middle">${words}</text>`;
  };
  const shares = [0.5, 0.35, 0.65, 0.25, 0.75, 0.12, 0.88];
  return [
    ...vertices
      .filter((vertex) => coordinates(vertex).length <= longestLabel)
      .map((vertex) => text("tick", [vertex.at], 4.8 * coordinates(vertex).length, coordinates(vertex))),
    ...lines.map(({ name, ends }) =>
      text(
        "name quiet",
        shares.map((share) => between(ends, share)),
        6 * name.length,
        plotName(name),
      ),
    ),
  ];
}

/** What does not change as one points or drags: region, axes, lines and vertices. */
export function scenery(picture: Picture, variables: Variable[]): SVGTemplateResult {
  const { region, lines, vertices, optima, sides, sketch } = picture;
  return svg`<polygon class=${region.length > 2 ? "region" : "region thin"} points=${pointList(region)} />
    ${axes(
      picture,
      variables.map(({ name }) => name),
    )}${lines.map(({ ends }) => polyline("constraint", ends))}
    ${sides || sketch === "lines" ? sidesView(picture, variables) : nothing}
    ${optima ? svg`<polygon class="optima" points=${pointList(optima)} />` : nothing}
    ${vertices.map(({ at }) => dot("vertex", at, 2.5))}${labelsView(picture)}`;
}

/** The basic solutions so far, with an arrowhead on each step. One that is not feasible is hollow. */
export function pathView(path: Spot[]): SVGTemplateResult {
  const heads = path.slice(1).map(({ at: to }, step) => {
    const from = path[step]?.at ?? to;
    const [dx, dy] = [across(to) - across(from), down(to) - down(from)];
    const middle = between([from, to], 0.55);
    return Math.hypot(dx, dy) < 24
      ? nothing
      : svg`<path class="path" d="M-5 -4l5 4l-5 4" transform="translate(${across(middle)} ${down(middle)}) rotate(${(Math.atan2(dy, dx) * 180) / Math.PI})" />`;
  });
  return svg`${polyline(
    "path",
    path.map(({ at }) => at),
  )}${heads}${path.map(({ at, feasible }, step) =>
    dot(feasible ? "visited" : "visited hollow", at, step === path.length - 1 ? 5.5 : 3.5),
  )}`;
}
