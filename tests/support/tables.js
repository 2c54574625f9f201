/** Transportation tables. One without supplies is an assignment. */

export function csvOf({ cost, supply, demand }) {
  const rows = cost.map((row, at) => [...row.map((each) => each ?? "M"), ...(supply ? [supply[at]] : [])]);
  return [...rows, ...(demand ? [demand] : [])].join("\n");
}

/** A balanced square table with costs from 1 to 100 and amounts from 10 to 99. */
export function randomTable(side, seed) {
  let state = seed;
  const between = (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + (state % (high - low + 1));
  };
  const line = (low, high) => Array.from({ length: side }, () => between(low, high));
  const supply = line(10, 99);
  const demand = [...supply];
  for (let at = side - 1; at > 0; at--) {
    const other = between(0, at);
    [demand[at], demand[other]] = [demand[other], demand[at]];
  }
  return { cost: supply.map(() => line(1, 100)), supply, demand };
}
