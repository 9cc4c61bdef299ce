import { LIMITS } from "../../core/problem.js";
import type { Reading } from "../reading.js";
import { sizeOf } from "../token.js";

/** The limits on a loan's amount and rate hold for every sum and percentage that a rule has used. */
export function refuseOversized(reading: Reading): void {
  for (const quantity of reading.withRole("used")) {
    if (quantity.kind === "percent" && sizeOf(quantity) > LIMITS.annualRate)
      reading.refuse({ kind: "limit", limit: "annualRate" });
    else if (!quantity.span && sizeOf(quantity) > LIMITS.amount) reading.refuse({ kind: "limit", limit: "amount" });
  }
}
