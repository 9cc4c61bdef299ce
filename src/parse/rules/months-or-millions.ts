import { times } from "../../core/money.js";
import { durationOf } from "../quantities/time.js";
import { largest, type Reading, sumSize } from "../reading.js";
import { before, is, near, type Quantity, sizeOf } from "../token.js";

const MONTH = { count: 1, unit: "month" } as const;

function byWordsNearby(quantity: Quantity): "months" | "million" | undefined {
  if (
    before(quantity, 0.5, "after", "tenure", "first", "each", "times") ||
    is(quantity.next, "moratorium", "interestOnly", "tenure")
  )
    return "months";
  if (before(quantity, 0.5, "loan", "amount", "price", "prepay", "down", "income", "balloon")) return "million";
  return is(quantity.next, "down", "home", "apartment") ? "million" : undefined;
}

/** "1.5m" is money and "18m" may be months: the rest of the message shows which is lacking. */
export function readMonthsOrMillions(reading: Reading): void {
  const open = reading.quantities.filter((quantity) => quantity.isMonthsOrMillions && !quantity.role);
  if (open.length === 0) return;
  const { base } = reading;
  const biggest = largest(
    reading.sums.filter((sum) => !sum.per && !near(sum, 0.5, "fee", "income", "emi")),
    sumSize,
  );
  const hasTenure = reading.lengths.length > 0;
  for (const quantity of open) {
    const other = open.length === 2 ? open.find((candidate) => candidate !== quantity) : undefined;
    let unit: string | undefined = byWordsNearby(quantity);
    if (!unit && hasTenure && !biggest) unit = "million";
    if (!unit && biggest)
      unit = hasTenure && sumSize(biggest) >= 1e6 && !is(quantity.prev, "or") ? undefined : "months";
    if (!unit && other && !hasTenure) {
      const isTenureLike = (q: Quantity): boolean =>
        q.kind === "duration" || is(q.prev, "for") || (q.kind === "bare" && sizeOf(q) % 6 === 0);
      if (is(quantity.prev, "for") || other.kind === "money") unit = "months";
      else if (is(other.prev, "for") || isTenureLike(quantity) !== isTenureLike(other))
        unit = isTenureLike(quantity) && !is(other.prev, "for") ? "months" : "million";
    }
    if (!unit && !other && !hasTenure) {
      if (base.amount !== undefined && (Number(base.amount) < 500_000 || (!base.tenure && sizeOf(quantity) >= 6)))
        unit = "months";
      else if (sizeOf(quantity) < 6 || (base.tenure && base.amount === undefined)) unit = "million";
    }
    unit ??= reading.choose("role", quantity, ["million", "months"]);
    const settled =
      unit === "months"
        ? durationOf(quantity.value, MONTH)
        : { kind: "money", value: times(quantity.value, 1e6), scale: "1000000" };
    Object.assign(quantity, settled, { isMonthsOrMillions: false });
  }
}
