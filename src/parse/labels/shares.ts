import { isSum, sumSize } from "../reading.js";
import {
  follows,
  inClause,
  is,
  isBetween,
  NOWHERE,
  precedes,
  type Quantity,
  quantitiesNear,
  sizeOf,
  type Token,
} from "../token.js";
import { comesAfterCue, either, type Misfit, NEVER, only, recurs, unless } from "./misfit.js";
import { anotherRate } from "./rates.js";
import type { Scene } from "./scene.js";
import { aLesserSum } from "./sums.js";

/** A percentage, better in its usual range and better not the only candidate for the rate. */
function percentWithin(low: number, high: number): Misfit {
  return (quantity, { onlyRate }) => {
    if (quantity.kind !== "percent") return NEVER;
    return (quantity === onlyRate ? 1 : 0) + (isBetween(quantity, low, high) ? 0 : 1.5);
  };
}

function oneOff(low: number, high: number): Misfit {
  const percent = percentWithin(low, high);
  return either(
    aLesserSum,
    unless(recurs, (quantity, scene, cue) => {
      const looksLikeRate = /\.\d/.test(quantity.value) && sizeOf(quantity) > 4;
      return percent(quantity, scene, cue) + (quantity.clause === cue.clause ? 0 : 0.5) + (looksLikeRate ? 0.5 : 0);
    }),
  );
}

export const aRunningCost = either(
  aLesserSum,
  unless((percent) => sizeOf(percent) > 20, percentWithin(0, 4)),
);
export const aTax = either(aLesserSum, percentWithin(0, 30));
/** "10% of it" is a share of an income only where there is one. */
export const anIncomeShare = unless(
  (_, { reading }, cue) =>
    is(cue, "ofIt") && !reading.base.income && !reading.has("income", "gets", "afford", "wantsAmount"),
  percentWithin(10, 80),
);
export const aPenalty = oneOff(0, 6);
export const aBalloon = oneOff(10, 100);
export const aPrepayment = unless(
  (quantity, { mainSum, reading }) => is(quantity.prev, "onWhole") || (quantity === mainSum && reading.has("rest")),
  either(aLesserSum, (...pair) => percentWithin(5, 100)(...pair) + 1.5),
);
export const anUpfrontPayment = unless(
  (quantity, _, cue) => inClause(cue, "fee") || is(quantity, "point"),
  oneOff(5, 95),
);
export const aFinancedShare = only((quantity) => quantity.kind === "percent" && isBetween(quantity, 40, 100));

/** "My parents cover 10% of it and we borrow the rest." */
export const aShareOfPrice = unless(
  (_, { reading }, cue) =>
    !reading.has("rest") || is(cue.next, "rest") || reading.has("income") || reading.moments.length > 0,
  either(aLesserSum, percentWithin(5, 95)),
);

/** "an 80% loan". */
export const aLoansShare = unless(
  (quantity) => quantity.per !== undefined || !isBetween(quantity, 50, 100),
  anotherRate,
);

export const aDownPayment = unless(
  (quantity, scene, cue) => {
    if (is(cue, "cash") && quantity === scene.mainSum) return true;
    if (is(cue, "deposit") && is(quantity.next, "namesLoan")) return true;
    // "prepay 40k from my savings".
    if (follows(quantity, 1, "prepay") && !scene.reading.has("price", "rest", "downward") && !is(cue, "downProper"))
      return true;
    // "put 20% down", but not "the rate comes down 1%".
    const isFall = is(cue, "downward") && (follows(cue, 1, "rate") || is(cue.next, "to", "by"));
    if (isFall && comesAfterCue(quantity, scene, cue)) return true;
    return quantity.per !== undefined || (quantity.kind === "bare" && sumSize(quantity) < 100);
  },
  oneOff(3, 95),
);

/** "they charge 12% a year", "9% for a car loan", "in the first year they charge 4%", or near the rate under discussion. */
function isChargedAsRate(percent: Quantity, { reading }: Scene, verb: Token): boolean {
  const highestFee = Math.min(4, 0.6 * Number(reading.base.annualRate));
  if (verb.start < percent.start && sizeOf(percent) > highestFee) return true;
  if (percent.per !== undefined || (sizeOf(percent) > 6 && precedes(percent, 2.5, "loan"))) return true;
  return quantitiesNear(verb, NOWHERE, 1).some(({ isOrdinal }) => isOrdinal);
}

export const aFee = unless(
  (quantity, scene, cue) => {
    const { mainSum, onlyRate } = scene;
    // "6 lakh from PF" is a provident fund.
    if (is(cue.prev, "from") && cue.start > quantity.start) return true;
    if (quantity.kind === "percent")
      return is(cue, "charge") && (quantity === onlyRate || isChargedAsRate(quantity, scene, cue));
    return mainSum !== undefined && quantity !== mainSum && isSum(quantity) && sumSize(quantity) > sumSize(mainSum) / 2;
  },
  oneOff(0, 6),
);

const aRise = either(aLesserSum, percentWithin(0, 25));
export const aStepUp = unless(
  (quantity, { onlyRate, mainSum }) => quantity === onlyRate || quantity === mainSum,
  (quantity, scene, cue) => aRise(quantity, scene, cue) + (quantity.per ? 0 : 2),
);
