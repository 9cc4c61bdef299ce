import type { Reading } from "../reading.js";
import type { Draft } from "../request.js";
import { isNegated } from "../token.js";
import type { Tag } from "../vocabulary/language.js";

const TERMS: [Tag, (keyof Draft)[]][] = [
  ["prepay", ["prepayments", "prepaymentKeeps", "prepaymentPenalty"]],
  ["extra", ["prepayments", "prepaymentKeeps", "prepaymentPenalty"]],
  ["fee", ["fees"]],
  ["point", ["fees"]],
  ["penalty", ["prepaymentPenalty"]],
  ["down", ["downPayments"]],
  ["tradeIn", ["downPayments"]],
  ["moratorium", ["moratorium", "tenureIncludesMoratorium"]],
  ["interestOnly", ["moratorium", "tenureIncludesMoratorium"]],
  ["balloon", ["balloon"]],
  ["stepUp", ["stepUp"]],
  ["rateChange", ["rateChanges", "rateChangeKeeps"]],
  ["propertyTax", ["addOns"]],
  ["insurance", ["addOns"]],
  ["income", ["income", "existingEmis", "incomeShare"]],
  ["roundWhole", ["roundToWhole"]],
  ["inAdvance", ["inAdvance"]],
  ["accelerated", ["accelerated"]],
];

/** "remove the prepayment", "no fee". */
export function readRemovals(reading: Reading): void {
  for (const [tag, terms] of TERMS) {
    for (const word of reading.words(tag)) {
      if (word.kind || !isNegated(word)) continue;
      word.isSpent = true;
      for (const term of terms) delete reading.draft[term];
    }
  }
}
