import type { Portion } from "../../core/loan.js";
import { plus, times } from "../../core/money.js";
import { amountOf, isAboveZero, largest, portionOf, type Reading, sumSize, withSign } from "../reading.js";
import { isComplete } from "../request.js";
import { follows, inClause, is, isKind, type Quantity } from "../token.js";
import { directionOf, factorOf } from "./direction.js";
import { takeDownPayments, unsizedDownPayment } from "./down-payments.js";
import { soleOf } from "./rivals.js";

/** A follow-up's sum far below the loan may be its EMI, or a new size for its prepayment. */
function doubtSmallSum(reading: Reading, sum: Quantity): void {
  const { base, draft, context } = reading;
  const [prepayment] = base.prepayments ?? [];
  const share = sumSize(sum) / Number(base.amount);
  const isFarSmaller = prepayment ? share < 1 / 2 : share < 1 / 8 && (!reading.has("sorry") || reading.has("also"));
  const isNamed = sum.cue && (!is(sum.cue, "wants") || follows(sum.cue, 1, "mine"));
  if (isNamed) return;
  // "My dad is chipping in 3k."
  if (!isFarSmaller && share < 1 / 3 && inClause(sum, "unknown"))
    reading.choose("role", sum, ["amount", "down", "prepay"]);
  if (!isFarSmaller) return;
  const other = prepayment && context.lastAsk === "prepay" ? "prepayInstead" : "emi";
  const part = reading.choose("role", sum, ["amount", other]);
  if (part !== "amount") draft.amount = base.amount;
  if (prepayment && part === "prepayInstead") draft.prepayments = [{ ...prepayment, size: portionOf(sum) }];
}

/** "2 lakh more", "double the loan". */
function changeAmount(reading: Reading, sum: Quantity | undefined): void {
  const { base, draft } = reading;
  if (base.amount === undefined) return;
  if (!sum) {
    const factor = factorOf(reading, "amount", "loan");
    if (factor) draft.amount = times(base.amount, factor);
    return;
  }
  const direction = directionOf(sum, sumSize(sum), Number(base.amount));
  if (direction) draft.amount = plus(base.amount, times(amountOf(sum), direction));
  else doubtSmallSum(reading, sum);
}

function isLoanBesidePrice(sum: Quantity, hasDown: boolean): boolean {
  if (hasDown) return sum.role === "amount" && is(sum.cue, "loan");
  return sum.role === "amount" || is(sum.next, "at", "for") || isKind(sum.next, "percent");
}

/** In "a loan of 40L with 8L down", the 8L may have been taken off already. */
function isAlreadyNet(reading: Reading, loan: Quantity, downs: Portion[]): boolean {
  if (!is(loan.cue, "loan") || reading.has("rest") || !downs.some(isAboveZero)) return false;
  const isPaid = (down: Quantity): boolean =>
    is(down.cue, "down", "tradeIn") && (follows(down, 2, "after") || inClause(down, "paid"));
  return reading.quantities.some(isPaid) || reading.choose("priceOrLoan", loan, ["price", "loan"]) === "loan";
}

function askDownSize(reading: Reading): void {
  // "Borrow the rest" follows something that was paid.
  const word =
    unsizedDownPayment(reading) ??
    reading.words("rest").find((rest) => !is(rest, "balance") && (follows(rest, 0.5, "loan") || is(rest, "loan")));
  if (word && !reading.has("wantsAmount") && isComplete(reading.draft))
    reading.choose("downSize", word, [], ". down payment ");
}

/** The amount borrowed, or a price and what is paid down on it. */
export function readAmount(reading: Reading): void {
  const { draft } = reading;
  const prices = reading.withRole("price");
  const top = largest([...prices, ...reading.sums], sumSize);
  const downs = takeDownPayments(reading, top ? sumSize(top) : Number(draft.amount ?? 0));
  const [hasPrice, hasDown] = [prices.length > 0, downs.length > 0];
  const loan = soleOf(
    reading,
    reading.sums.filter((sum) => !hasPrice || isLoanBesidePrice(sum, hasDown)),
    sumSize,
  );
  if (loan) for (const price of prices) price.role = "noise";
  const sum = loan ?? soleOf(reading, prices, sumSize);
  if (sum) draft.amount = withSign(amountOf(sum), sum);
  changeAmount(reading, sum);
  if (!hasDown) {
    if (is(loan?.cue, "loan")) delete draft.downPayments;
    if (sum && !loan) askDownSize(reading);
    return;
  }
  if (loan && (hasPrice || isAlreadyNet(reading, loan, downs))) return;
  const kept = reading.has("also", "tradeIn") && !sum ? (draft.downPayments ?? []) : [];
  draft.downPayments = [...kept, ...downs];
}
