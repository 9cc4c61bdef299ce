/**
 * Where a rising function crosses zero between two bounds that bracket it.
 * False position (the Illinois variant), with a bisection every fourth step to bound the worst case.
 */
export function findRoot(rising: (x: number) => number, from: number, to: number): number {
  let [low, high, atLow, atHigh] = [from, to, rising(from), rising(to)];
  if (atLow >= 0) return low;
  let x = high;
  let lastSide = 0;
  for (let step = 1; step <= 400 && high - low > 1e-14 * high; step++) {
    const secant = (low * atHigh - high * atLow) / (atHigh - atLow);
    x = step % 4 !== 0 && secant > low && secant < high ? secant : (low + high) / 2;
    const value = rising(x);
    if (Math.abs(value) < 1e-15) break;
    if (value < 0) {
      if (lastSide < 0) atHigh /= 2;
      [low, atLow] = [x, value];
    } else {
      if (lastSide > 0) atLow /= 2;
      [high, atHigh] = [x, value];
    }
    lastSide = Math.sign(value);
  }
  return x;
}
