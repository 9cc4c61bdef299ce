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

/** Beside a complete loan, a monthly sum far from its EMI is no quote to check: it is an extra, or an income. */
export function readUnlikelyEmis(reading: Reading): void {
  const sum = reading.quantities.find(couldBeMonthlyEmi);
  if (!sum || inClause(sum, "willPay") || isExplained(reading) || reading.context.picks?.[`role${sum.start}`]) return;
  const emi = roughEmi(reading);
  if (!emi) return;
  if (sum.per && sumSize(sum) > 2 * emi && !inClause(sum, "pay")) {
    if (!reading.has("afford")) reading.choose("role", sum, ["income", "emi"]);
    sum.role = "income";
  } else if (sumSize(sum) < emi / 2) {
    if (!inClause(sum, "more")) reading.choose("role", sum, ["prepay", "emi", "unused"]);
    sum.role = "prepay";
  }
}
