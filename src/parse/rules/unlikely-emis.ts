import { largest, monthsOf, type Reading, sumSize } from "../reading.js";
import type { Draft } from "../request.js";
import { inClause, inSentence, isKind, type Quantity, sizeOf } from "../token.js";

const OTHER_FREQUENCIES = ["weekly", "fortnightly", "quarterly", "halfYearly"] as const;

/** Near enough to tell an EMI from a sum that cannot be one; never shown. */
function estimate(amount: number, annualRate: number, months: number): number {
  return amount * (1 / months + annualRate / 2000);
}

function roughEmi(reading: Reading): number | undefined {
  const main = largest(
    reading.sums.filter((sum) => !sum.per),
    sumSize,
  );
  const [rate] = reading.rates;
  const length = reading.longest;
  if (!main || !rate || !length || rate.per) return undefined;
  return estimate(sumSize(main), sizeOf(rate), monthsOf(length));
}

/** The same, of the monthly loan under discussion. */
function roughEmiOf({ amount, annualRate, tenure, frequency }: Draft): number | undefined {
  if (!amount || !annualRate || !tenure || frequency) return undefined;
  return estimate(Number(amount), Number(annualRate), tenure.count);
}

function couldBeMonthlyEmi(quantity: Quantity): boolean {
  if (isKind(quantity, "percent", "duration")) return false;
  return quantity.role === "emi"
    ? (quantity.per ?? "monthly") === "monthly"
    : !quantity.role && quantity.per === "monthly";
}

/** The message says what the sum is, or the payments may not be monthly. */
function isExplained(reading: Reading): boolean {
  if (reading.has("verify", "quote", "income", "gets", "wantsAmount", "existing", "or")) return true;
  return reading.hasRole("prepay", "income") || reading.has("perLakh", "yearly", ...OTHER_FREQUENCIES);
}

/** In "Rates are 620 a quarter", nothing ties the sum to the loan, whose frequency it would change. */
function doubtOtherFrequencies(reading: Reading): void {
  for (const sum of reading.sums) {
    const isLoose = !sum.role && (sum.per ?? "monthly") !== "monthly";
    if (!isLoose || inClause(sum, "emi", "pay", "willPay", "quote", "prepay", "extra", "more", "loan")) continue;
    if (!inSentence(sum, "prepay", "extra")) {
      if (reading.has("verify", "income", "afford", "wantsAmount") || !roughEmi(reading)) return;
      reading.choose("role", sum, ["prepay", "emi", "unused"]);
    }
    sum.role = "prepay";
  }
}

/** "The bank wants 1,050 on day one": a sum that is only reported, and is nowhere near the EMI, is no quote for it. */
function doubtFarQuotes(reading: Reading): void {
  if (!reading.has("quote", "verify", "pay", "paid") || reading.has(...OTHER_FREQUENCIES, "perLakh", "prepay", "extra"))
    return;
  const { largestSum, base } = reading;
  const emi = roughEmi(reading) ?? roughEmiOf(base);
  const isForLaterRules =
    reading.moments.length > 0 ||
    reading.lengths.length > 1 ||
    reading.hasRole("price") ||
    reading.has("rest", "more", "less");
  if (!emi || !largestSum || (isForLaterRules && !reading.has("quote", "verify"))) return;
  const amount = Math.max(sumSize(largestSum), Number(base.amount ?? 0));
  for (const sum of [...reading.sums, ...reading.withRole("emi")]) {
    if ((sum.role && sum.role !== "emi") || sum.per || sumSize(sum) > amount * 0.6) continue;
    if (sumSize(sum) > 3 * emi && inClause(sum, "atEnd")) sum.role = "balloon";
    else if (!sum.role && !inClause(sum, "emi", "monthly") && (sumSize(sum) < emi * 0.6 || sumSize(sum) > 3 * emi))
      sum.role = "unplaced";
  }
}

/** Beside a complete loan, a sum far from its EMI is no quote to check: it is an extra, an income or a lump sum. */
export function readUnlikelyEmis(reading: Reading): void {
  doubtOtherFrequencies(reading);
  doubtFarQuotes(reading);
  const sum = reading.quantities.find(couldBeMonthlyEmi);
  if (!sum || inClause(sum, "willPay") || isExplained(reading) || reading.context.picks?.[`role${sum.start}`]) return;
  const emi = roughEmi(reading);
  if (!emi) return;
  if (sum.per && sumSize(sum) > 2 * emi && !inClause(sum, "pay")) {
    if (!reading.has("afford")) reading.choose("role", sum, ["income", "emi"]);
    sum.role = "income";
  } else if (!sum.per && sumSize(sum) > 3 * emi) {
    const isTimed = reading.moments.some(({ clause }) => clause === sum.clause);
    if (!isTimed && !inClause(sum, "atEnd")) reading.choose("role", sum, ["balloon", "prepay", "emi"]);
    sum.role = isTimed && !inClause(sum, "atEnd", "balance") ? "prepay" : "balloon";
  } else if (sumSize(sum) < emi / 2) {
    if (!inClause(sum, "more")) reading.choose("role", sum, ["prepay", "emi", "unused"]);
    sum.role = "prepay";
  }
}
