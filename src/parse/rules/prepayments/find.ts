import { isFree, isMoment, isSum, largest, type Reading, sumSize } from "../../reading.js";
import {
  follows,
  hasRole,
  inClause,
  inSentence,
  is,
  isNear,
  precedes,
  type Quantity,
  quantitiesNear,
  sizeOf,
} from "../../token.js";

const MOST_EXTRA_INSTALMENTS = 6;

/** "2 extra EMIs". */
function isExtraInstalments(count: Quantity): boolean {
  if (count.span?.unit !== "instalment" || count.kind !== "duration" || !isFree(count) || isMoment(count)) return false;
  const isExtra = is(count, "extra") || follows(count, 0, "extra", "prepay") || precedes(count, 0, "extra");
  return isExtra && sizeOf(count) <= MOST_EXTRA_INSTALMENTS;
}

/** "send 150 more than they ask every month". */
function isMonthlyAddition(bare: Quantity): boolean {
  return sizeOf(bare) >= 20 && isNear(bare, 0, "more") && inClause(bare, "monthly");
}

function couldBePrepaid(sum: Quantity, main: Quantity | undefined): boolean {
  if (
    (main && sumSize(sum) === sumSize(main)) ||
    !(isSum(sum) || (sum.kind === "bare" && (sum.per || isMonthlyAddition(sum))))
  )
    return false;
  if (sum.role !== "amount") return !sum.role || sum.role === "emi";
  return !is(sum.cue, "loan") || (main !== undefined && sumSize(sum) < sumSize(main) / 3);
}

/** "+100", "up by 100", "100 more". */
function isAddition(sum: Quantity): boolean {
  if (sum.sign === "+" || follows(sum, 0, "plus") || precedes(sum, 0, "more")) return true;
  return (is(sum.prev, "by") && inClause(sum, "more")) || (follows(sum, 3, "more") && !follows(sum, 0.5, "to"));
}

function isBesideMoment(sum: Quantity): boolean {
  return quantitiesNear(sum, 4.5, 3.5).some((time) => isFree(time) && isMoment(time));
}

/** With no tenure and no other payment, "I throw 300 a month at it" is the whole payment. */
function findWholePayment(reading: Reading): void {
  const { base } = reading;
  if (base.tenure || base.instalment || reading.has("extra") || reading.lengths.length > 0) return;
  const recurs = (sum: Quantity): boolean =>
    sum.role === "emi" || (sum.per !== undefined && sum.kind !== "percent" && !hasRole(sum, "noise", "used"));
  const [payment, another] = reading.quantities.filter(recurs);
  if (payment?.role === "prepay" && !another && !is(payment.cue, "prepayProper")) payment.role = "emi";
}

/** Finds the prepayments that have no cue of their own: "and another 35k in year 6", "+100 a month". */
export function findPrepayments(reading: Reading): void {
  // "We put in 45,000 and borrow the rest."
  if (
    reading.hasRole("price") &&
    reading.has("rest", "down") &&
    reading.moments.length === 0 &&
    !reading.has("prepayProper", "extra")
  ) {
    for (const sum of reading.withRole("prepay")) if (!sum.per) sum.role = "down";
    if (!reading.hasRole("prepay")) return;
  }
  const main =
    reading.base.amount === undefined ? largest([...reading.sums, ...reading.withRole("price")], sumSize) : undefined;
  const { moments } = reading;
  const onlyMoment = (main || reading.has("pay")) && moments.length === 1 ? moments[0] : undefined;
  const hasCue = reading.has("prepay", "extra", "oneOff");
  const asksHowSoon = reading.has("sooner", "wantsTenure") && reading.lengths.length > 0;
  const paysIn = reading
    .words("namesLoan")
    .some((word) => (is(word, "into") ? inClause(word, "pay") : inClause(word, "deposit") && is(word, "financed")));
  const isLumpSum = (sum: Quantity): boolean => {
    if (paysIn && !reading.hasRole("prepay", "fee", "insurance")) return true;
    if (asksHowSoon || (main && follows(sum, 0.5, "pay") && is(sum.next, "into"))) return true;
    const isTimed = onlyMoment?.sentence === sum.sentence || isBesideMoment(sum);
    return (
      isTimed &&
      (hasCue ||
        (main ? inClause(sum, "pay") : inSentence(sum, "pay")) ||
        isAddition(sum) ||
        (main !== undefined && !inClause(sum, "balance")))
    );
  };
  const isPrepaid = (sum: Quantity, isFirst: boolean): boolean => {
    const recurs = sum.per !== undefined || sum.role === "emi";
    const isPaidOver = inClause(sum, "monthly", "each") || (inClause(sum, "pay") && main !== undefined);
    if ((isAddition(sum) && (recurs || isPaidOver)) || (!recurs && isLumpSum(sum))) return true;
    // A cue that has found no sum takes the first in its sentence.
    return isFirst && !sum.role && sizeOf(sum) > 0 && (recurs ? inClause(sum, "prepay") : inSentence(sum, "prepay"));
  };
  let hasFound = reading.hasRole("prepay");
  for (const quantity of reading.quantities) {
    if (!isExtraInstalments(quantity) && !(couldBePrepaid(quantity, main) && isPrepaid(quantity, hasCue && !hasFound)))
      continue;
    quantity.role = "prepay";
    hasFound = true;
  }
  if (hasFound) findWholePayment(reading);
}
