import { isFree, type Reading } from "../reading.js";
import { isQuantity, sizeOf, use } from "../token.js";

/** Terms that would change the figures and that cannot be worked out. */
export function refuseUnsupported(reading: Reading): void {
  for (const term of ["offset", "buydown"] as const) {
    if (!reading.says(term) || reading.draft.rateChanges) continue;
    // With no number left over for it, it was only mentioned.
    if (reading.hasRole("unused") || reading.quantities.some(isFree)) reading.refuse({ kind: "unsupported", term });
  }
  // "2 advance EMIs".
  for (const { prev: count } of reading.words("inAdvance")) {
    if (!isQuantity(count) || count.role || sizeOf(count) > 12) continue;
    if (sizeOf(use(count)) > 1) reading.refuse({ kind: "unsupported", term: "advanceEmis" });
  }
  if (reading.has("actualActual")) reading.refuse({ kind: "unsupported", term: "dayCount" });
}
