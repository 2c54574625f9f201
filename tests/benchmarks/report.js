export function median(values) {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Prints a figure beside its target. A miss makes the command fail. */
export function report(what, value, unit, target) {
  const met = target === undefined || value <= target;
  const verdict = target === undefined ? "" : `${met ? "within" : "MISSES"} ${target} ${unit}`;
  const shown = Number.isInteger(value) ? String(value) : value.toFixed(value < 10 ? 2 : 1);
  console.log(`${what.padEnd(58)}${shown.padStart(8)} ${unit.padEnd(6)}${verdict}`);
  if (!met) process.exitCode = 1;
}
