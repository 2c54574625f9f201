/** Finds room for the labels of a picture. All lengths are in the picture's own units. */

export type Point = [x: number, y: number];

const textHeight = 11;
const gap = 4;
/** From a point to its label, the most usual first. */
const directions: Point[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

export class Labels {
  readonly #width: number;
  readonly #height: number;
  /** Points of what is drawn, each with the cost of covering it. */
  readonly #drawn: [x: number, y: number, cost: number][];

  constructor(width: number, height: number, corners: Point[]) {
    this.#width = width;
    this.#height = height;
    this.#drawn = corners.map(([x, y]) => [x, y, 8]);
  }

  avoidLine([x, y]: Point, [toX, toY]: Point, cost = 1): void {
    const steps = Math.ceil(Math.hypot(toX - x, toY - y) / 6);
    for (let at = 0; at < steps; at++)
      this.#drawn.push([x + ((toX - x) * at) / steps, y + ((toY - y) * at) / steps, cost]);
  }

  /** The middle of the baseline for a text this long, beside one of the points. Later ones keep clear of it. */
  place(near: Point[], length: number): Point {
    const [reach, rise] = [length / 2, textHeight / 2];
    let [best, lowest]: [Point, number] = [[0, 0], Number.POSITIVE_INFINITY];
    for (const [x, y] of near) {
      for (const [right, below] of directions) {
        const [u, v] = [x + right * (reach + gap), y + below * (rise + gap)];
        let cost = u < reach || u > this.#width - reach || v < rise || v > this.#height - rise ? 1000 : 0;
        // A slider runs this in every frame, and destructuring each point would take most of the time.
        for (const each of this.#drawn)
          if (Math.abs(each[0] - u) < reach + 2 && Math.abs(each[1] - v) < rise + 2) cost += each[2];
        if (cost < lowest) [best, lowest] = [[u, v], cost];
      }
      if (lowest === 0) break;
    }
    const [u, v] = best;
    for (const off of [-rise, rise]) this.avoidLine([u - reach, v + off], [u + reach + 4, v + off], 10);
    return [u, v + rise - 2];
  }
}
