import { isMoment, isSum } from "../reading.js";
import { LARGEST_COUNT } from "../sizes.js";
import { follows, is, isQuantity, isUnknown, precedes, sizeOf } from "../token.js";
import { comesAfterCue, either, isPlain, type Misfit, NEVER, only, unless } from "./misfit.js";

export const aTenure: Misfit = (quantity, { lengthCount, reading }, cue) => {
  // "the manager agreed for 8.5".
  if (quantity.kind === "bare" && quantity.value.includes(".") && is(cue, "for") && reading.base.tenure) return NEVER;
  // "in 2 years' time".
  if (isMoment(quantity) || (quantity.next === cue && is(quantity.prev, "in"))) return NEVER;
  if (quantity.kind === "duration") return 0;
  const isOfThings =
    (isUnknown(quantity.next) || is(quantity.next, "goods")) &&
    lengthCount > (is(quantity.prev, "for", "rest") ? 1 : 0);
  return quantity.kind === "bare" && !quantity.per && sizeOf(quantity) <= LARGEST_COUNT && !isOfThings ? 0.25 : NEVER;
};

/** "36 x 450" and "450 x 36", but not a "30x40" plot. */
export const aCount = unless(
  (_quantity, _scene, { prev, next }) =>
    ![prev, next].some((side) => isQuantity(side) && (side.kind !== "bare" || isSum(side))),
  aTenure,
);

/** A length that is better not the longest in the message. */
export const aLesserLength: Misfit = (quantity, { mainLength, lengthCount }) => {
  const isOpening = is(quantity.prev, "first");
  if (quantity.kind === "bare") return isOpening || (quantity.isMonthsOrMillions && sizeOf(quantity) <= 60) ? 0 : NEVER;
  if (quantity.kind !== "duration" || (quantity.isOrdinal && sizeOf(quantity) > 1)) return NEVER;
  if (isOpening || quantity !== mainLength) return 0;
  return lengthCount > 1 && !follows(quantity, 1, "afterwards") ? 3.5 : NEVER;
};

export const aCourse = unless((_, { reading }) => !reading.has("moratorium", "interestOnly"), aLesserLength);

const aLengthGone = unless((quantity, scene, cue) => {
  if (quantity.kind !== "duration" || quantity.isOrdinal) return true;
  return (comesAfterCue(quantity, scene, cue) && isMoment(quantity)) || precedes(quantity, 0, "rest", "sooner");
}, aLesserLength);

/** "33 paid so far". */
const aCountPaid = only(
  (quantity, { lengthCount }, cue) =>
    quantity.next === cue &&
    !follows(quantity, 1, "fee", "down", "emi") &&
    !is(cue.next, "upfront") &&
    isPlain(quantity) &&
    /^\d+$/.test(quantity.text) &&
    sizeOf(quantity) <= 360 &&
    lengthCount > 0,
);

export const aTimeGone = either(aLengthGone, aCountPaid);

/** "29 EMIs over, how much to close?" */
export const aCountGone = unless(
  (_quantity, _scene, { next }) => next !== undefined && !is(next, "pause", "stop", "and"),
  aTimeGone,
);
