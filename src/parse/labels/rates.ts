import { rateOf } from "../reading.js";
import { follows, is, precedes, sizeOf } from "../token.js";
import { isPlain, only, unless } from "./misfit.js";

export const aRate = only((quantity) => {
  if (quantity.kind !== "bare") return quantity.kind === "percent" && !is(quantity, "fraction");
  // "6,875" is a rate only right beside its cue, and "2,500" never.
  if (sizeOf(quantity) > 100 && (quantity.text.endsWith("0") || !follows(quantity, 0.25, "rate", "at"))) return false;
  return isPlain(quantity) && Number(rateOf(quantity)) <= 100;
});

export const aRateAt = unless(({ text, next }, { hasPercent }, cue) => {
  // With a percentage in the message, "at 3" is more likely the time of day.
  const isTimeOfDay = hasPercent && /^\d+(?:\.[0-5]0)?$/.test(text);
  const isOfOtherTerm = is(next, "financedShare") || is(cue.prev, "tax", "fee", "penalty", "insurance", "otherRate");
  return (isTimeOfDay || isOfOtherTerm) && !is(next, "or", "dash", "to");
}, aRate);

/** The benchmark's own level, not a margin over it or a move in it. */
export const aBenchmarkLevel = unless((quantity, _, cue) => {
  const isMargin =
    follows(quantity, 1, "plus", "spread", "under") ||
    precedes(quantity, 0, "spread") ||
    (cue.start > quantity.start && is(cue.prev, "spread"));
  return isMargin || quantity.sign !== undefined || follows(quantity, 3, "less", "more", "rateMove");
}, aRate);

export const anotherRate = only((quantity, { onlyRate }) => quantity.kind === "percent" && quantity !== onlyRate);
