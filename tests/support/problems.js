/** Seeded problems in the typed form. */

/** Whole numbers from `low` to `high`, by the Park–Miller generator. */
export function seeded(seed) {
  let state = seed * 7919 + 1;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + (state % (high - low + 1));
  };
}

export const sum = (coefficients) =>
  coefficients.map((value, j) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} x${j + 1}`).join(" ");

/** A bounded, feasible problem with no zero coefficient. Its tableau has rows + variables columns. */
export function denseProblem(rows, variables, seed = 1) {
  const between = seeded(seed);
  const terms = () => sum(Array.from({ length: variables }, () => between(1, 9)));
  const constraints = Array.from({ length: rows }, () => `${terms()} <= ${between(20, 30) * variables}`);
  return [`max ${terms()}`, ...constraints].join("\n");
}

/** Dantzig's rule takes 2ⁿ − 1 pivots on it. */
export function kleeMinty(n) {
  const row = (i) =>
    Array.from({ length: i }, (_, j) => `${j + 1 === i ? 1n : 2n ** BigInt(i - j)} x${j + 1}`).join(" + ");
  const objective = Array.from({ length: n }, (_, j) => `${2n ** BigInt(n - j - 1)} x${j + 1}`).join(" + ");
  return [`max ${objective}`, ...Array.from({ length: n }, (_, i) => `${row(i + 1)} <= ${5n ** BigInt(i + 1)}`)].join(
    "\n",
  );
}
