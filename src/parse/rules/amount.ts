import type { Portion } from "../../core/loan.js";
import { plus, times } from "../../core/money.js";
import { amountOf, largest, portionOf, type Reading, sumSize } from "../reading.js";
import { missingFrom } from "../request.js";
import { after, before, is, isNegated, near, type Quantity, sizeOf } from "../token.js";
import { directionOf } from "./direction.js";
import { soleOf } from "./rivals.js";

/** "20% down (10L)" is one down payment. */
function downPayments(reading: Reading, price: number): Portion[] {
  const parts = reading.withRole("down", "financedShare");
  const share = (part: Quantity): Portion =>
    part.role === "down" ? portionOf(part) : { percent: plus("100", `-${part.value}`) };
  const portions = parts.map(share);
  const inMoney = (portion: Portion): number =>
    "amount" in portion ? Number(portion.amount) : (price * Number(portion.percent)) / 100;
  const repeats = (a: Portion, b: Portion): boolean => Math.abs(inMoney(a) - inMoney(b)) < 1;
  for (const sum of reading.sums) {
    if (
      portions.slice(0, 5).some((portion) => "percent" in portion && repeats(portion, portionOf(sum))) &&
      sumSize(sum) < price
    )
      sum.role = "used";
  }
  for (const part of parts) part.role = "used";
  const [first] = portions;
  return portions.filter(
    (portion) => !first || portion === first || ("amount" in portion && "amount" in first) || !repeats(portion, first),
  );
}

/** With a price in the message, "I'll pay 2 lakh and finance the rest" is a down payment. */
function findUnlabelledDown(reading: Reading, price: Quantity): void {
  for (const share of reading.rates.length > 1 ? reading.rates : []) {
    if (!share.role && sizeOf(share) >= 60 && sizeOf(share) <= 100) share.role = "financedShare";
  }
  const financesRest = reading.has("rest");
  const spareRates = reading.rates.length > 1 ? reading.rates.filter((rate) => !rate.role && sizeOf(rate) >= 5) : [];
  for (const quantity of [...reading.sums, ...spareRates]) {
    if (quantity === price || quantity.per || is(quantity.cue, "loan")) continue;
    const isPaid = before(quantity, 2, "pay", "paid") ?? after(quantity, 1.5, "pay", "paid");
    if (
      (isPaid && (financesRest || price.role === "price")) ||
      (financesRest && quantity.kind !== "percent" && !near(quantity, 1, "rest"))
    )
      quantity.role = "down";
  }
}

export function findDownPayments(reading: Reading): void {
  const price =
    reading.withRole("price")[0] ??
    (reading.has("rest") && reading.has("loan", "home", "goods") && !reading.has("balance")
      ? largest(reading.sums, sumSize)
      : undefined);
  if (price && reading.sums.length < 20) findUnlabelledDown(reading, price);
}

function change(reading: Reading, sum: Quantity | undefined): void {
  const { base, draft, tokens, context } = reading;
  if (base.amount === undefined) return;
  const factor = tokens.find((token) => is(token, "double", "halve", "half") && near(token, 1.5, "amount", "loan"));
  if (!sum) {
    if (factor) draft.amount = times(base.amount, is(factor, "double") ? 2 : 0.5);
    return;
  }
  const direction = directionOf(sum, sumSize(sum), Number(base.amount));
  if (direction) draft.amount = plus(base.amount, times(amountOf(sum), direction));
  const [prepayment] = base.prepayments ?? [];
  const isFarSmaller =
    !direction && !sum.cue && sumSize(sum) < Number(base.amount) / (prepayment ? 2 : 8) && !reading.has("sorry");
  if (!isFarSmaller && !(prepayment && !direction && !sum.cue && sumSize(sum) < Number(base.amount) / 2)) return;
  const part = reading.choose("role", sum, [
    "amount",
    prepayment && context.lastAsk === "prepay" ? "prepayInstead" : "emi",
  ]);
  if (part === "amount") return;
  draft.amount = base.amount;
  if (prepayment && part === "prepayInstead") draft.prepayments = [{ ...prepayment, size: portionOf(sum) }];
}

/** The amount borrowed, or a price and what is paid down on it. */
export function readAmount(reading: Reading): void {
  const { draft } = reading;
  const prices = reading.withRole("price");
  const top = largest([...prices, ...reading.sums], sumSize);
  const downs = downPayments(reading, top ? sumSize(top) : Number(draft.amount ?? 0));
  const isLoanBesidePrice = (sum: Quantity): boolean =>
    (sum.role === "amount" && (downs.length === 0 || is(sum.cue, "loan"))) ||
    (downs.length === 0 && Boolean(is(sum.next, "at", "for") || sum.next?.kind === "percent"));
  const candidates = prices.length > 0 ? reading.sums.filter(isLoanBesidePrice) : reading.sums;
  const loan = soleOf(reading, candidates, sumSize);
  const price = loan ? undefined : soleOf(reading, prices, sumSize);
  for (const quantity of prices) if (loan) quantity.role = "noise";
  const sum = loan ?? price;
  if (sum) draft.amount = times(amountOf(sum), sum.sign === "-" ? -1 : 1);
  change(reading, sum);
  if (loan && is(loan.cue, "loan") && draft.downPayments && downs.length === 0) delete draft.downPayments;
  const promised = [...reading.words("down"), ...reading.words("tradeIn")].find(
    (word) =>
      !word.isSpent &&
      !isNegated(word) &&
      !before(word, 1, "after") &&
      (is(word, "tradeIn") ||
        reading.has("rest") ||
        /^(?:down ?payment|dp|deposit)$/.test(word.text) ||
        before(word, 3, "pay")),
  );
  if (price && promised && downs.length === 0 && !reading.has("wantsAmount") && missingFrom(draft).length === 0)
    reading.choose("downSize", promised, [], ". down payment ");
  if (downs.length === 0 || (loan && prices.length > 0)) return;
  const isAlreadyNet = reading.quantities.some(
    (q) => is(q.cue, "down", "tradeIn") && (before(q, 2, "after") || q.clause.has("paid")),
  );
  if (
    loan &&
    is(loan.cue, "loan") &&
    !reading.has("rest") &&
    downs.some((down) => Number(Object.values(down)[0]) > 0)
  ) {
    if (isAlreadyNet || reading.choose("priceOrLoan", loan, ["price", "loan"]) === "loan") return;
  }
  const adds = reading.has("also", "tradeIn") && !sum;
  draft.downPayments = [...(adds ? (draft.downPayments ?? []) : []), ...downs];
}
