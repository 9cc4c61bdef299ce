import { largest, monthsOf, type Reading, sumSize } from "../reading.js";
import { inClause, isKind, type Quantity, sizeOf } from "../token.js";

/** Near enough to tell an EMI from a sum that cannot be one; never shown. */
function roughEmi(reading: Reading): number | undefined {
  const main = largest(
    reading.sums.filter((sum) => !sum.per),
    sumSize,
  );
  const [rate] = reading.rates;
  const length = reading.longest;
  if (!main || !rate || !length || rate.per) return undefined;
  return sumSize(main) * (1 / monthsOf(length) + sizeOf(rate) / 2000);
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
  return (
    reading.hasRole("prepay", "income") ||
    reading.has("perLakh", "weekly", "fortnightly", "quarterly", "yearly", "halfYearly")
  );
}

/** In "Rates are 620 a quarter", nothing ties the sum to the loan, whose frequency it would change. */
function doubtOtherFrequencies(reading: Reading): void {
  for (const sum of reading.sums) {
    const isLoose = !sum.role && (sum.per ?? "monthly") !== "monthly" && inClause(sum, "unknown");
    if (!isLoose || inClause(sum, "emi", "pay", "quote", "prepay", "extra", "more", "loan")) continue;
    if (reading.has("verify", "income", "afford", "wantsAmount") || !roughEmi(reading)) return;
    reading.choose("role", sum, ["prepay", "emi", "unused"]);
    sum.role = "unused";
  }
}

/** Beside a complete loan, a monthly sum far from its EMI is no quote to check: it is an extra, an income or a lump sum. */
export function readUnlikelyEmis(reading: Reading): void {
  doubtOtherFrequencies(reading);
  const sum = reading.quantities.find(couldBeMonthlyEmi);
  if (!sum || inClause(sum, "willPay") || isExplained(reading) || reading.context.picks?.[`role${sum.start}`]) return;
  const emi = roughEmi(reading);
  if (!emi) return;
  if (sum.per && sumSize(sum) > 2 * emi && !inClause(sum, "pay")) {
    if (!reading.has("afford")) reading.choose("role", sum, ["income", "emi"]);
    sum.role = "income";
  } else if (!sum.per && sumSize(sum) > 3 * emi) {
    if (!inClause(sum, "wantsEnd")) reading.choose("role", sum, ["balloon", "prepay", "emi"]);
    sum.role = "balloon";
  } else if (sumSize(sum) < emi / 2) {
    if (!inClause(sum, "more")) reading.choose("role", sum, ["prepay", "emi", "unused"]);
    sum.role = "prepay";
  }
}
