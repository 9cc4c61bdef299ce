import { frequencyOf } from "../quantities/frequencies.js";
import { looksLikeYear, type Reading } from "../reading.js";
import { after, is, type Quantity, sizeOf, type Token } from "../token.js";

// Above this, "monthly" next to a rate more often describes the payment or the compounding.
const USUAL_MONTHLY_RATE = 4;

function frequencyAfter(quantity: Quantity): Token | undefined {
  const skips = is(quantity.next, "flat", "rate", "extra", "more") || quantity.next?.text === "(";
  const word = skips ? quantity.next?.next : quantity.next;
  // "2% mahina" and "5000 month" leave out the "per".
  if (
    word &&
    !word.kind &&
    is(word, "month", "year") &&
    !is(word.next, "link") &&
    !word.next?.kind &&
    !looksLikeYear(quantity)
  ) {
    word.tags = ["each", is(word, "month") ? "monthly" : "yearly"];
  }
  return frequencyOf(word) && !word?.isSpent ? word : undefined;
}

function isRatePeriod(reading: Reading, rate: Quantity, word: Token): boolean {
  if (is(word, "yearly")) return !is(word.next, "emi", "compounded") || word.text === "pa";
  const next = word.next;
  const isSpelledOut = is(word, "each") || word.text === "pm";
  if (is(next, "compounded") || (is(next, "emi") && !isSpelledOut && sizeOf(rate) > 2)) return false;
  if (!is(word, "monthly", "daily")) return isSpelledOut || is(next, "rate") || sizeOf(rate) <= 2;
  const asks = is(next, "question", "howMuch", "emi") || word.text.startsWith("mahine k");
  if (sizeOf(rate) <= USUAL_MONTHLY_RATE && (isSpelledOut || !asks || sizeOf(rate) <= 2)) return true;
  if (is(word, "daily") || (!isSpelledOut && sizeOf(rate) > 6 && (asks || is(next, "reducing")))) return false;
  const isLong = reading.quantities.some(({ span }) => span?.unit === "month" && span.count > 36);
  if (!isLong && ((isSpelledOut && !asks) || is(next, "rate", "flat"))) return true;
  if (isSpelledOut && !asks && !reading.quantities.some(({ span }) => span && span.count > 60 && span.count < 1200))
    return true;
  return reading.choose("ratePeriod", rate, ["yearly", "monthly"]) === "monthly";
}

/** Ties "a month" and its like to the sum or rate that they follow. */
export function readPeriods(reading: Reading): void {
  for (const quantity of reading.quantities) {
    // "2 rupees interest" is 2 on every 100, each month.
    if (quantity.currencies?.[0] === "INR" && sizeOf(quantity) <= 10 && is(quantity.next, "rate")) {
      Object.assign(quantity, { kind: "percent", per: "monthly" });
    }
    // In Hindi, "10 taka" is 10%.
    if (quantity.text.endsWith("taka") && sizeOf(quantity) <= 60)
      Object.assign(quantity, { kind: "percent", currencies: undefined });
    const word = frequencyAfter(quantity);
    if (!word || quantity.per || quantity.kind === "duration" || quantity.kind === "date") continue;
    const isRate =
      quantity.kind === "percent" ||
      (quantity.kind === "bare" && sizeOf(quantity) < 30 && is(quantity.prev, "at", "rate"));
    const asksForEmi = !is(word, "each") && Boolean(after(word, 0, "emi", "howMuch")) && sizeOf(quantity) >= 100_000;
    if (isRate ? !isRatePeriod(reading, quantity, word) : asksForEmi) continue;
    quantity.per = frequencyOf(word);
    word.isSpent = true;
    if (quantity.kind === "bare" && quantity.per === "yearly" && sizeOf(quantity) <= 60) quantity.role = "rate";
    // So that the words beyond it count as the quantity's neighbours.
    if (quantity.next === word) {
      quantity.next = word.next;
      if (word.next) word.next.prev = quantity;
    }
  }
}
