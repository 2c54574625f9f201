/** A picture of two variables as strokes and labels, in points from its bottom left corner. */

import type { Picture, Place, Spot } from "../../../wasm/index.ts";
import { axisEnds, onAxes } from "../picture.ts";
import type { Text } from "./document.ts";

export const figureSize: Place = [320, 230];

export interface Figure {
  strokes: { from: Place; to: Place; heavy: boolean }[];
  /** The corners of the feasible region, for a writer that can shade it. */
  region: Place[];
  dots: { at: Place; heavy: boolean }[];
  /** Each stands up and to the right of its place. */
  labels: { at: Place; text: Text }[];
}

const scaled = ([u, v]: Place): Place => [Math.round(u * figureSize[0]), Math.round(v * figureSize[1])];

/** A task may have marked an optimal point, which gets a heavy dot. */
export function figureOf(picture: Picture & { optimum?: Spot }, names: string[]): Figure {
  const [across = "", up = ""] = onAxes(picture, names);
  const { origin, lines, vertices, optimum } = picture;
  const region = picture.region.map(scaled);
  const labels: Figure["labels"] = [];
  const label = (place: Place, text: Text): void => {
    const at = scaled(place);
    const covers = ({ at: [x, y] }: (typeof labels)[number]): boolean =>
      Math.abs(x - at[0]) < 34 && Math.abs(y - at[1]) < 12;
    while (labels.some(covers)) at[1] += 4;
    labels.push({ at, text });
  };
  const coordinates = ({ x, y }: Spot): Text => ["(", { number: x }, ", ", { number: y }, ")"];
  for (const vertex of vertices) label(vertex.at, coordinates(vertex));
  label([1, origin[1]], [{ name: across }]);
  label([origin[0], 1], [{ name: up }]);
  for (const { name, ends } of lines) {
    const [[u, v], [w, z]] = ends[0][1] > ends[1][1] ? ends : [ends[1], ends[0]];
    label([u + (w - u) / 8, v + (z - v) / 8], [{ name }]);
  }
  const light = [...axisEnds(picture), ...lines.map(({ ends }) => ends)];
  return {
    strokes: [
      ...light.map(([from, to]) => ({ from: scaled(from), to: scaled(to), heavy: false })),
      ...region.map((from, at) => ({ from, to: region[(at + 1) % region.length] as Place, heavy: true })),
    ],
    region,
    dots: [
      ...vertices.map(({ at }) => ({ at: scaled(at), heavy: false })),
      ...(optimum ? [{ at: scaled(optimum.at), heavy: true }] : []),
    ],
    labels,
  };
}
