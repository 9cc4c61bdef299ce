import { times } from "../../core/money.js";
import { isSum, type Reading } from "../reading.js";
import { after, before, is, neighbours, type Quantity } from "../token.js";

function areAlike(a: Quantity, b: Quantity): boolean {
  return a.kind === b.kind ? isSum(a) === isSum(b) : isSum(a) && isSum(b);
}

/** Gives a plain number the unit of the quantity that it corrects or is listed with. */
export function borrowUnit(bare: Quantity, from: Quantity): void {
  if (bare.kind !== "bare" || from.kind === "bare" || from.kind === "date") return;
  const scale = Number(bare.value) < 1000 ? from.scale : undefined;
  const value = from.kind === "percent" ? (bare.literal?.asRate ?? bare.value) : bare.value;
  Object.assign(bare, { kind: from.kind, per: from.per, currencies: from.currencies, unitSize: from.unitSize, scale });
  bare.value = scale ? times(value, scale) : value;
  if (from.span) bare.span = { count: Number(times(value, from.unitSize ?? 1)), unit: from.span.unit };
}

function replace(wrong: Quantity, right: Quantity): void {
  wrong.role = "noise";
  borrowUnit(right, wrong);
}

/** "9, sorry 9.5%", "not 10%, 8.5%", "12 nahi 10.9". */
export function readCorrections(reading: Reading): void {
  const { quantities } = reading;
  // In "how much do I save at 10% rather than 11%", both stand.
  const compares = reading.has("compare", "keepsMoney");
  for (const word of compares ? reading.words("not") : []) if (word.text.includes(" ")) word.tags = ["or"];
  quantities.forEach((quantity, index) => {
    const [previous, next] = [quantities[index - 1], quantities[index + 1]];
    const pairsWith = (other: Quantity | undefined): other is Quantity =>
      other !== undefined &&
      !other.role &&
      (areAlike(other, quantity) || other.kind === "bare" || quantity.kind === "bare");
    const isDenied = before(quantity, 0.5, "not") ?? (pairsWith(next) ? before(quantity, 1.5, "thought") : undefined);
    if (isDenied || (after(quantity, 0.25, "notAfter") && pairsWith(next))) {
      const right = [previous, next]
        .filter(pairsWith)
        .sort((a, b) => Number(areAlike(b, quantity)) - Number(areAlike(a, quantity)))[0];
      if (right) replace(quantity, right);
      else quantity.role = "noise";
      return;
    }
    const apology =
      before(quantity, 7, "sorry") ??
      (is(quantity.prev, "no") && quantity.prev?.text === "no" ? quantity.prev : undefined);
    if (!apology) return;
    const adjacent = neighbours(apology, -1, 4)[0]?.quantity;
    const alike = quantities
      .slice(Math.max(0, index - 6), index)
      .findLast((other) => !other.role && areAlike(other, quantity));
    const wrong = pairsWith(adjacent) && (!alike || alike === adjacent || quantity.kind === "bare") ? adjacent : alike;
    // "actually" also opens a new fact, so it corrects only a number of the same kind.
    const isSure = wrong && (areAlike(wrong, quantity) || apology.text !== "actually");
    const hasOwnCue =
      before(quantity, 1, "fee", "down", "prepay", "emi", "received", "income") ??
      after(quantity, 0, "fee", "down", "extra");
    if (wrong && isSure && (!hasOwnCue || wrong.clause.has(hasOwnCue.tags[0] ?? "fee"))) replace(wrong, quantity);
  });
}
