import { frequencyOf } from "../quantities/frequencies.js";
import { looksLikeYear, type Reading } from "../reading.js";
import { HIGHEST_USUAL_RATE, LARGE_SUM, MOST_UNITS } from "../sizes.js";
import {
  before,
  is,
  isKind,
  isQuantity,
  near,
  precedes,
  type Quantity,
  recast,
  sizeOf,
  type Token,
  use,
} from "../token.js";
import { SLANG_FOR_PERCENT } from "../vocabulary/currencies.js";

// Above this, "monthly" next to a rate more often describes the payment or the compounding.
const USUAL_MONTHLY_RATE = 4;
// Up to this, a rate is too low to be a year's.
const SURE_MONTHLY_RATE = 2;

/** The period that is written beside a sum or its cue: "annual salary 9L". */
export function periodOf(quantity: Quantity): Quantity["per"] {
  if (quantity.per) return quantity.per;
  const word =
    before(quantity, 3, "yearly", "monthly", "weekly", "fortnightly") ??
    (quantity.cue && near(quantity.cue, 0, "yearly", "monthly", "weekly", "fortnightly"));
  if (!word || word.isSpent || word.clause !== quantity.clause) return undefined;
  word.isSpent = true;
  return frequencyOf(word);
}

function frequencyAfter(quantity: Quantity): Token | undefined {
  const skips = is(quantity.next, "flat", "rate", "extra", "more") || quantity.next?.text === "(";
  const word = skips ? quantity.next?.next : quantity.next;
  if (!word) return undefined;
  // "2% mahina" and "5000 month" leave out the "per".
  const isLoneUnit = !word.kind && is(word, "month", "year") && !is(word.next, "link") && !word.next?.kind;
  if (isLoneUnit && !looksLikeYear(quantity)) word.tags = ["each", is(word, "month") ? "monthly" : "yearly"];
  return frequencyOf(word) && !word.isSpent ? word : undefined;
}

/** Nobody quotes a long loan by the month. */
interface Lengths {
  isOverThreeYears: boolean;
  isOverFiveYears: boolean;
}

function lengthsOf({ quantities }: Reading): Lengths {
  return {
    isOverThreeYears: quantities.some(({ span }) => span?.unit === "month" && span.count > 36),
    isOverFiveYears: quantities.some(({ span }) => span && span.count > 60 && span.count < MOST_UNITS),
  };
}

/** Whether the frequency after a rate is the rate's own, and not that of the payments: "9% monthly EMI". */
function isRatePeriod(reading: Reading, rate: Quantity, word: Token, lengths: Lengths): boolean {
  const { next } = word;
  if (is(word, "yearly")) return !is(next, "emi", "compounded") || is(word, "shortPer");
  const saysPer = is(word, "each", "shortPer");
  const isLow = sizeOf(rate) <= SURE_MONTHLY_RATE;
  if (is(next, "compounded") || (is(next, "emi") && !saysPer && !isLow)) return false;
  if (!is(word, "monthly", "daily")) return saysPer || isLow || is(next, "rate");
  const asks = is(next, "question", "howMuch", "emi") || is(word, "asksMonthly");
  if (isLow || (sizeOf(rate) <= USUAL_MONTHLY_RATE && (saysPer || !asks))) return true;
  if (is(word, "daily") || (!saysPer && sizeOf(rate) > 6 && (asks || is(next, "reducing")))) return false;
  if (!lengths.isOverThreeYears && is(next, "rate", "flat")) return true;
  if (saysPer && !asks && !(lengths.isOverThreeYears && lengths.isOverFiveYears)) return true;
  return reading.choose("ratePeriod", rate, ["yearly", "monthly"]) === "monthly";
}

/** Rates that are spoken of as money. */
function readSlang(quantity: Quantity): void {
  // "2 rupees interest" is 2 on every 100, each month.
  if (quantity.currencies?.[0] === "INR" && sizeOf(quantity) <= 10 && is(quantity.next, "rate"))
    recast(quantity, { kind: "percent", per: "monthly" });
  if (quantity.text.endsWith(SLANG_FOR_PERCENT) && sizeOf(quantity) <= HIGHEST_USUAL_RATE)
    recast(quantity, { kind: "percent", currencies: undefined });
}

function looksLikeRate(quantity: Quantity): boolean {
  return (
    quantity.kind === "percent" ||
    (quantity.kind === "bare" && sizeOf(quantity) < 30 && is(quantity.prev, "at", "rate"))
  );
}

/** "5 lakh monthly EMI?" */
function asksForEmi(sum: Quantity, word: Token): boolean {
  return !is(word, "each") && precedes(word, 0, "emi", "howMuch") && sizeOf(sum) >= LARGE_SUM;
}

/** "16% one year", where another length is the tenure. */
function readOneAsEach(reading: Reading): void {
  if (reading.lengths.length < 2) return;
  for (const length of reading.lengths) {
    const { prev } = length;
    const isSpelledOne =
      length.value === "1" && !/\d/.test(length.text) && !length.isOrdinal && length.span?.unit === "month";
    if (!isSpelledOne || !isQuantity(prev) || prev.kind !== "percent" || prev.per || !is(length.next, "stop", "pause"))
      continue;
    prev.per = length.unitSize === 12 ? "yearly" : "monthly";
    use(length);
  }
}

/** "at 4pm". */
function isTimeOfDay({ prev, text }: Quantity, word: Token | undefined): boolean {
  return is(word, "shortPer") && is(word, "monthly") && is(prev, "at", "by") && /^(?:\d|1[0-2])$/.test(text);
}

function tie(quantity: Quantity, word: Token): void {
  quantity.per = frequencyOf(word);
  word.isSpent = true;
  // "3,400 net a month".
  if (is(word, "income")) quantity.role = "income";
  if (quantity.kind === "bare" && quantity.per === "yearly" && sizeOf(quantity) <= HIGHEST_USUAL_RATE)
    quantity.role = "rate";
  if (quantity.next !== word) return;
  // So that the words beyond it count as the quantity's neighbours.
  quantity.next = word.next;
  if (word.next) word.next.prev = quantity;
}

/** Ties "a month" and its like to the sum or rate that they follow. */
export function readPeriods(reading: Reading): void {
  const lengths = lengthsOf(reading);
  const hasRate = reading.rates.length > 0;
  if (!reading.has("or", "compare")) readOneAsEach(reading);
  for (const quantity of reading.quantities) {
    readSlang(quantity);
    const word = frequencyAfter(quantity);
    if (isTimeOfDay(quantity, word) && hasRate) {
      quantity.role = "noise";
      continue;
    }
    if (!word || quantity.per || is(quantity.prev, "onWhole") || isKind(quantity, "duration", "date")) continue;
    if (looksLikeRate(quantity) ? isRatePeriod(reading, quantity, word, lengths) : !asksForEmi(quantity, word))
      tie(quantity, word);
  }
}
