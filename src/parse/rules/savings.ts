import type { Reading } from "../reading.js";

/** Money in the bank is beside the point, unless the message says what it is for or gives it a price or a time. */
export function readSavings(reading: Reading): void {
  const sums = reading.withRole("savings");
  if (sums.length === 0) return;
  const purposes = (["down", "prepay"] as const).filter(
    (purpose) => reading.says(purpose) && !reading.hasRole(purpose),
  );
  const timed = new Set(reading.moments.map(({ sentence }) => sentence));
  const financesRest = reading.has("rest") && !reading.has("balance") && !reading.hasRole("amount", "down");
  const hasOnlyPrice = reading.hasRole("price") && !reading.hasRole("amount", "down");
  for (const [at, sum] of sums.entries())
    sum.role = financesRest
      ? "down"
      : (purposes[at] ?? (hasOnlyPrice || timed.has(sum.sentence) ? "unplaced" : "noise"));
}
