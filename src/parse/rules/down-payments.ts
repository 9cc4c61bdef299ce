import type { Portion } from "../../core/loan.js";
import { plus } from "../../core/money.js";
import { portionOf, type Reading, sumSize } from "../reading.js";
import {
  follows,
  inClause,
  inSentence,
  is,
  isBetween,
  isNear,
  isNegated,
  precedes,
  type Quantity,
  sizeOf,
  type Token,
  use,
} from "../token.js";

/** No purchase has more parts to its down payment, and each is set against every sum. */
const MOST_PARTS = 5;

function sizeOfPart(part: Quantity): Portion {
  return part.role === "down" ? portionOf(part) : { percent: plus("100", `-${part.value}`) };
}

/** Takes what is paid down on a price. "20% down (10L)" is one down payment. */
export function takeDownPayments(reading: Reading, price: number): Portion[] {
  const parts = reading.withRole("down", "financedShare");
  const portions = parts.map(sizeOfPart);
  const [first] = portions;
  if (!first) return [];
  const inMoney = (portion: Portion): number =>
    "amount" in portion ? Number(portion.amount) : (price * Number(portion.percent)) / 100;
  const repeats = (one: Portion, other: Portion): boolean => Math.abs(inMoney(one) - inMoney(other)) < 1;
  const shares = portions.slice(0, MOST_PARTS).filter((portion) => "percent" in portion);
  for (const sum of reading.sums) {
    if (sumSize(sum) < price && shares.some((share) => repeats(share, portionOf(sum)))) use(sum);
  }
  for (const part of parts) use(part);
  return portions.filter(
    (portion) => portion === first || ("amount" in portion && "amount" in first) || !repeats(portion, first),
  );
}

/** The word for a down payment that the message promises and gives no size. */
export function unsizedDownPayment(reading: Reading): Token | undefined {
  const isOpen = (word: Token): boolean => !word.isSpent && !isNegated(word) && !follows(word, 1, "after");
  const isSure = (word: Token): boolean =>
    is(word, "tradeIn", "downProper") || reading.has("rest") || follows(word, 3, "pay");
  return [...reading.words("down"), ...reading.words("tradeIn")].find((word) => isOpen(word) && isSure(word));
}

function priceOf(reading: Reading): Quantity | undefined {
  const financesRest = reading.has("rest") && reading.has("loan", "home", "goods", "pay") && !reading.has("balance");
  return reading.withRole("price")[0] ?? (financesRest ? reading.largestSum : undefined);
}

/** Percentages with no cue, in a message that has more than its rate. */
function sparePercents({ rates }: Reading): Quantity[] {
  return rates.length > 1 ? rates.filter((rate) => !rate.role) : [];
}

/** "They want 15% now and the rest at 12%" is no change of rate. */
export function findDownShares(reading: Reading): void {
  if (!reading.hasRole("price") || !reading.has("rest") || reading.hasRole("down") || reading.has("first", "fixed"))
    return;
  const share = sparePercents(reading).find(
    (spare) => sizeOf(spare) >= 5 && !spare.per && follows(spare, 0.5, "pay", "quote"),
  );
  if (share) share.role = "down";
}

/** With a price in the message, "I'll pay 2 lakh and finance the rest" is a down payment. */
export function findDownPayments(reading: Reading): void {
  const price = priceOf(reading);
  if (!price) return;
  for (const share of sparePercents(reading)) {
    const isOfSomethingElse =
      inClause(share, "unknown") && share.sentence !== price.sentence && !inSentence(share, "loan", "optionLabel");
    if (isBetween(share, 60, 100) && !isOfSomethingElse) share.role = "financedShare";
  }
  const financesRest = reading.has("rest");
  const unsized = reading.hasRole("down") ? undefined : unsizedDownPayment(reading);
  for (const quantity of [...reading.sums, ...sparePercents(reading).filter((share) => sizeOf(share) >= 5)]) {
    if (quantity === price || quantity.per || is(quantity.cue, "loan")) continue;
    const isPaid = follows(quantity, 2, "pay", "paid", "willPay", "savings") || precedes(quantity, 1.5, "pay", "paid");
    const leavesRest = financesRest && quantity.kind !== "percent" && !isNear(quantity, 1, "rest");
    // "Nan left me 38,000, which is going on the deposit."
    if (leavesRest || unsized?.sentence === quantity.sentence || (isPaid && (financesRest || price.role === "price")))
      quantity.role = "down";
  }
}
