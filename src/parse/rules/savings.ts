import type { Reading } from "../reading.js";
import { isNegated } from "../token.js";

/** Money in the bank is beside the point, unless the message says what it is for or has a price to set it against. */
export function readSavings(reading: Reading): void {
  const isOpen = (tag: "down" | "prepay"): boolean =>
    reading.withRole(tag).length === 0 && reading.words(tag).some((word) => !isNegated(word));
  const hasOnlyPrice = reading.withRole("price").length > 0 && reading.withRole("amount", "down").length === 0;
  for (const savings of reading.withRole("savings").slice(0, 10)) {
    if (isOpen("down")) savings.role = "down";
    else if (isOpen("prepay")) savings.role = "prepay";
    else savings.role = hasOnlyPrice ? "unplaced" : "noise";
  }
}
