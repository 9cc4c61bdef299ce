import { isFree, type Reading, rateOf } from "../../reading.js";
import { follows, inClause, is, isKind, type Quantity, sizeOf } from "../../token.js";

/** The 8.25 of "the rate falls to 8.25". */
function isNewRate(reading: Reading, to: Quantity): boolean {
  if (to.role === "rate" || to.kind === "percent" || inClause(to, "rate") || to.value.includes(".")) return true;
  return reading.has("rate") && follows(to, 2, "more", "less", "rateMove");
}

/** Drops the 8.75 of "from 8.75 to 8.25" when it only repeats the rate, and makes rates of its plain numbers. */
export function readFromTo(reading: Reading): void {
  const { quantities, base } = reading;
  const stated = new Map<number, Set<Quantity>>();
  const withValueOf = (rate: Quantity): Set<Quantity> => {
    const alike = stated.get(Number(rateOf(rate))) ?? new Set();
    stated.set(Number(rateOf(rate)), alike);
    return alike;
  };
  for (const rate of reading.rates) withValueOf(rate).add(rate);
  for (const [at, to] of quantities.entries()) {
    const couldBeRate = isFree(to) && isKind(to, "bare", "percent") && sizeOf(to) <= 100;
    if (!is(to.prev, "to") || !couldBeRate || !isNewRate(reading, to)) continue;
    to.role = "rate";
    const from = quantities[at - 1];
    if (from && from === to.prev?.prev && isFree(from)) {
      const alike = withValueOf(from);
      const others = alike.size - Number(alike.has(from)) - Number(alike.has(to));
      const repeats = others > 0 || Number(base.annualRate) === Number(rateOf(from));
      from.role = repeats ? "used" : "rate";
      if (repeats) alike.delete(from);
      else alike.add(from);
    }
    withValueOf(to).add(to);
  }
}
