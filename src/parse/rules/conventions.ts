import type { Reading } from "../reading.js";
import { inClause, is, isNegated, isQuantity, type Token } from "../token.js";
import type { Tag } from "../vocabulary/language.js";

/** "fee in advance", "thanks in advance", "interest in advance". */
function isOfSomethingElse(word: Token): boolean {
  return inClause(word, "fee", "thanks") || (is(word.prev, "rate") && !inClause(word, "emi"));
}

/** "rounded to the nearest cent", "rounded to the 100". */
function namesAnotherStep({ next }: Token): boolean {
  return isQuantity(next) || is(next?.next, "smallChange");
}

/** Day counts, payment in advance, rounding and no-cost offers. */
export function readConventions(reading: Reading): void {
  const { draft } = reading;
  const asksFor = (tag: Tag): boolean => reading.words(tag).some((word) => !word.isSpent && !isNegated(word));
  if (reading.has("actual365")) draft.dayCount = "actual/365";
  if (reading.has("actual360")) draft.dayCount = "actual/360";
  if (reading.has("thirty360")) delete draft.dayCount;
  if (asksFor("inAdvance") && !reading.words("inAdvance").every(isOfSomethingElse)) draft.inAdvance = true;
  if (reading.has("inArrears")) delete draft.inAdvance;
  if (asksFor("roundWhole") && !reading.words("roundWhole").some(namesAnotherStep)) draft.roundToWhole = true;
  if (reading.has("noCost") && !reading.has("switch", "home")) draft.noCost = true;
}
