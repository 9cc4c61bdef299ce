import type { Decimal } from "../../core/loan.js";
import type { Reading } from "../reading.js";
import { follows, is, isNegated, precedes, sizeOf, type Token, use } from "../token.js";

const INDIAN_GST = "18";
/** A percentage below this is a tax on property. */
const LOWEST_SALES_TAX = 4;

/** Not "no tax" or "including GST". */
function isCharged(word: Token): boolean {
  return !isNegated(word) && !follows(word, 1, "including") && !precedes(word, 0, "including");
}

function isCardEmi(reading: Reading): boolean {
  return (
    reading.has("noCost") ||
    (reading.has("card") && reading.has("emi") && !reading.has("minimumDue", "existing", "income"))
  );
}

/** The tax on fees, if one is stated. Tax on interest and on the property is set here too. */
export function readTaxes(reading: Reading, hasFees: boolean): Decimal | undefined {
  const { draft } = reading;
  const isIndian = (draft.currency ?? "INR") === "INR";
  const taxesInterest = isCardEmi(reading);
  const saysGst = reading.words("gst").some((word) => !word.isSpent && isCharged(word));
  let onFees = hasFees && isIndian && saysGst ? INDIAN_GST : undefined;
  if (taxesInterest && isIndian && (draft.currency || reading.has("gst"))) draft.interestTaxPercent = INDIAN_GST;
  for (const tax of reading.withRole("tax")) {
    const { cue } = use(tax);
    if (cue && !isCharged(cue)) continue;
    const isOnInterest = cue && is(cue.next, "on") && precedes(cue, 2, "rate");
    const isOnProperty = tax.kind !== "percent" || (!is(cue, "gst") && sizeOf(tax) < LOWEST_SALES_TAX);
    if (isOnProperty) tax.role = tax.per || reading.has("home", "insurance") ? "propertyTax" : undefined;
    else if (isOnInterest || taxesInterest) draft.interestTaxPercent = tax.value;
    else if (is(cue, "salesTax") || (!hasFees && reading.has("goods")))
      reading.refuse({ kind: "unsupported", term: "salesTax" });
    else if (!hasFees) tax.role = "unplaced";
    if (hasFees && !isOnProperty && !isOnInterest) onFees = tax.value;
  }
  return onFees;
}
