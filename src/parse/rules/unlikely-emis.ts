import { largest, monthsOf, type Reading, sumSize } from "../reading.js";
import { sizeOf } from "../token.js";

/** Near enough to tell an EMI from a sum that cannot be one; never shown. */
function roughEmi(reading: Reading): number | undefined {
  const main = largest(
    reading.sums.filter((sum) => !sum.per),
    sumSize,
  );
  const [rate] = reading.rates;
  const length = largest(reading.lengths, monthsOf);
  if (!main || !rate || !length || rate.per) return undefined;
  return sumSize(main) * (1 / monthsOf(length) + sizeOf(rate) / 2000);
}

/** Beside a complete loan, a monthly sum far from its EMI is no quote to check: it is an extra, or an income. */
export function readUnlikelyEmis(reading: Reading): void {
  const emi = roughEmi(reading);
  if (!emi || reading.has("verify", "quote", "income", "gets", "wantsAmount", "existing", "or")) return;
  if (
    reading.withRole("prepay", "income").length > 0 ||
    reading.has("perLakh", "weekly", "fortnightly", "quarterly", "yearly", "halfYearly")
  )
    return;
  const sum = reading.quantities.find(
    ({ per, kind, role }) =>
      (per === "monthly" || (!per && role === "emi")) &&
      kind !== "percent" &&
      kind !== "duration" &&
      (!role || role === "emi"),
  );
  if (!sum || reading.context.picks?.[`role${sum.start}`]) return;
  if (sum.per && sumSize(sum) > 2 * emi && !sum.clause.has("pay") && !sum.clause.has("willPay")) {
    if (reading.has("afford") || reading.choose("role", sum, ["income", "emi"])) sum.role = "income";
  } else if (sumSize(sum) < 0.5 * emi && !sum.clause.has("willPay")) {
    if (sum.clause.has("more") || reading.choose("role", sum, ["prepay", "emi", "unused"])) sum.role = "prepay";
  }
}
