/** A picture that the student is still drawing. It shows and says only what they have found. */

import { html, nothing } from "lit";
import { name } from "../../ui/notation.ts";
import type { PictureOptions, PictureWords } from "../../ui/picture.ts";
import { coordinates } from "../../ui/plot.ts";
import { say, sayInPieces } from "./messages.ts";
import type { GraphicalState } from "./types.ts";

type Sketch = GraphicalState["picture"];

function sketchWords({ sketch, lines, beyond = [], vertices, optimum }: Sketch): PictureWords {
  const words: PictureWords = {};
  const drawn = [...lines.map((line) => line.name), ...beyond].join(", ");
  if (sketch === "lines") words.region = drawn ? say("sketch.lines", { lines: drawn }) : say("sketch.no-lines");
  if (sketch === "region") words.vertices = say("sketch.vertices", { vertices: vertices.map(coordinates).join(", ") });
  if (optimum) words.point = say("sketch.optimum", { point: coordinates(optimum) });
  return words;
}

export function sketchOptions(picture: Sketch): PictureOptions {
  const { sketch, beyond, optimum } = picture;
  const lines = beyond?.map((each, at) => html`${at > 0 ? ", " : ""}${name(each)}`);
  return {
    words: sketchWords(picture),
    contour: !sketch ? "valued" : sketch === "contour" ? "unvalued" : "none",
    contourStart: optimum,
    caption: lines ? html`<p data-beyond>${sayInPieces("sketch.beyond", { lines })}</p>` : nothing,
  };
}
