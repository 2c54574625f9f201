/** A picture that the student is still drawing. It shows and says only what they have found. */

import { html, nothing, type SVGTemplateResult, svg } from "lit";
import type { Picture, Place, Variable } from "../../../wasm/index.ts";
import { onAxes } from "../../core/picture.ts";
import { name } from "../../ui/notation.ts";
import type { PictureOptions, PictureWords } from "../../ui/picture.ts";
import { arrow, between, coordinates, polygon } from "../../ui/plot.ts";
import { say, sayInPieces } from "./messages.ts";

function sketchWords({ sketch, lines, beyond = [], vertices, optimum }: Picture): PictureWords {
  const words: PictureWords = {};
  const drawn = [...lines.map((line) => line.name), ...beyond].join(", ");
  if (sketch === "lines") words.region = drawn ? say("sketch.lines", { lines: drawn }) : say("sketch.no-lines");
  if (sketch === "region") words.vertices = say("sketch.vertices", { vertices: vertices.map(coordinates).join(", ") });
  if (optimum) words.point = say("sketch.optimum", { point: coordinates(optimum) });
  return words;
}

/** Arrows to the side that each constraint allows, and each variable's sign. */
function sidesView({ lines, sides = [], origin: [u, v] }: Picture, variables: Variable[]): SVGTemplateResult[] {
  const signs = variables.flatMap(({ sign }, j) => {
    const at = (first: number, second: number): Place => (j === 0 ? [first, second] : [second, first]);
    const zero = j === 0 ? u : v;
    const allowed = sign === "non-negative" ? 2 : -1;
    return sign === "free" ? [] : [arrow("side", at(zero, 0.87), at(zero, 0), at(allowed, 0.87))];
  });
  return lines
    .flatMap(({ ends }, at) => {
      const towards = sides[at];
      return towards ? [0.2, 0.5, 0.8].map((share) => arrow("side", between(ends, share), ends[1], towards)) : [];
    })
    .concat(signs);
}

export function sketchOptions(picture: Picture, variables: Variable[]): PictureOptions {
  const { sketch, sides, beyond, optimum, optima } = picture;
  const arrows = sides || sketch === "lines" ? sidesView(picture, onAxes(picture, variables)) : nothing;
  const lines = beyond?.map((each, at) => html`${at > 0 ? ", " : ""}${name(each)}`);
  return {
    words: sketchWords(picture),
    contour: !sketch ? "valued" : sketch === "contour" ? "unvalued" : "none",
    contourStart: optimum,
    marks: svg`${arrows} ${optima ? polygon("optima", optima) : nothing}`,
    caption: lines ? html`<p data-beyond>${sayInPieces("sketch.beyond", { lines })}</p>` : nothing,
  };
}
