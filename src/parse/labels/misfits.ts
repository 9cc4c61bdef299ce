import { isMoment, isSum, looksLikeYear, rateOf, sumSize } from "../reading.js";
import { LARGEST_COUNT } from "../sizes.js";
import {
  follows,
  inClause,
  is,
  isBetween,
  isKind,
  isQuantity,
  isUnknown,
  NOWHERE,
  precedes,
  type Quantity,
  quantitiesNear,
  sizeOf,
  type Token,
} from "../token.js";
import type { Scene } from "./scene.js";

/** How badly a quantity suits a role, in the units of distance: 0 fits, and NEVER rules it out. */
export type Misfit = (quantity: Quantity, scene: Scene, cue: Token) => number;
type Test = (quantity: Quantity, scene: Scene, cue: Token) => boolean;

export const NEVER = Number.POSITIVE_INFINITY;

function only(test: Test): Misfit {
  return (quantity, scene, cue) => (test(quantity, scene, cue) ? 0 : NEVER);
}

function unless(test: Test, misfit: Misfit): Misfit {
  return (quantity, scene, cue) => (test(quantity, scene, cue) ? NEVER : misfit(quantity, scene, cue));
}

function either(first: Misfit, second: Misfit): Misfit {
  return (quantity, scene, cue) => Math.min(first(quantity, scene, cue), second(quantity, scene, cue));
}

function isPlain(quantity: Quantity): boolean {
  return quantity.kind === "bare" && !quantity.isMonthsOrMillions && !isMoment(quantity);
}

const recurs: Test = ({ per }) => per !== undefined;
const comesAfterCue: Test = (quantity, _, cue) => cue.start < quantity.start;

// Sums of money.

const anySum = only((quantity, { sumCount }) => {
  if (looksLikeYear(quantity) && sumCount > 1) return false;
  return isSum(quantity) || (isPlain(quantity) && sizeOf(quantity) >= 100);
});

/** A sum that is better not the largest in the message. */
export const aLesserSum: Misfit = (quantity, scene, cue) => {
  const isMain = quantity === scene.mainSum;
  if (!isSum(quantity) && !(isPlain(quantity) && sizeOf(quantity) >= 20 && !isUnknown(quantity.prev))) return NEVER;
  // "the fee on 5 lakh" is not a fee of 5 lakh.
  if (isMain && comesAfterCue(quantity, scene, cue) && follows(quantity, 0.5, "for", "on")) return NEVER;
  return (isMain ? 2 : 0) + (isSum(quantity) && !looksLikeYear(quantity) ? 0 : 1);
};

export const anAmount = unless(recurs, anySum);

/** "want 400 more birds". */
const countsThings: Test = (quantity, { mainSum }) =>
  quantity.kind === "bare" &&
  mainSum?.kind === "money" &&
  isUnknown(is(quantity.next, "more") ? quantity.next?.next : quantity.next);

/** "They take 36,000", beside a loan of millions. */
const isTrifle: Test = (quantity, { mainSum, reading }, cue) =>
  is(cue, "wants") &&
  !is(cue.prev, "mine") &&
  sumSize(quantity) < (mainSum ? sumSize(mainSum) : Number(reading.base.amount)) / 20;

/** Not "what would we owe on 300k", where the owing is the question. */
export const aSumWanted = unless(
  (quantity, scene, cue) =>
    countsThings(quantity, scene, cue) ||
    isTrifle(quantity, scene, cue) ||
    (is(quantity.next, "upfront", "ofIt", "fee") && quantity !== scene.mainSum) ||
    (is(cue, "balance") && is(quantity.prev, "on") && inClause(cue, "howMuch") && !inClause(cue, "monthly", "emi")),
  anAmount,
);
export const someSavings = unless(recurs, aLesserSum);
export const aRecurringSum = only((quantity) => quantity.per !== undefined && isSum(quantity));
export const aPrice = unless(
  (quantity, { mainSum }) => mainSum !== undefined && sumSize(quantity) < sumSize(mainSum) / 3,
  anAmount,
);

/** "a 40L house", but not "house loan 40L". */
export const aThingsPrice = unless(
  (quantity, _, cue) =>
    is(cue, "loan") ||
    precedes(cue, 1, "loan", "emi") ||
    follows(quantity, 0.5, "loan") ||
    (is(cue.next, "or") && cue.next?.next === quantity),
  aPrice,
);

export const anEmi: Misfit = (quantity, scene, cue) => {
  if (is(cue.prev, "extra") && comesAfterCue(quantity, scene, cue)) return NEVER;
  if (quantity === scene.mainSum) return quantity.per || scene.reading.has("wantsAmount") ? 0 : NEVER;
  const isAskedFor = is(cue.next, "question", "for", "on") && comesAfterCue(quantity, scene, cue);
  return isAskedFor ? NEVER : aLesserSum(quantity, scene, cue);
};

/** Not for "from my salary" , "salary loan", or cash "in hand" that goes towards a price. */
export const anIncome = unless(
  (quantity, { reading }, cue) =>
    (is(cue, "received") && !quantity.per && reading.has("price") && reading.has("rest")) ||
    follows(cue, 0.5, "from") ||
    is(cue.next, "loan", "upfront") ||
    isKind(cue.next, "duration"),
  (quantity, scene, cue) => (looksLikeYear(quantity) ? 2 : anySum(quantity, scene, cue)),
);

export const aSumReceived = only((quantity, { mainSum }) => {
  if (!mainSum || quantity === mainSum || quantity.per) return false;
  return isSum(quantity) && sumSize(quantity) > sumSize(mainSum) * 0.6;
});

/** The total repaid is given in place of a rate. */
export const aTotal = unless(
  (_, { sumCount, rateCount }, cue) =>
    sumCount <= 1 || rateCount > 0 || inClause(cue, "price") || precedes(cue, 0, "loan"),
  anySum,
);

export const otherMoney: Misfit = (quantity, scene, cue) => {
  // "Our rent is 975. If that went on a mortgage instead, what size is that?"
  const isBudget = scene.sumCount === 1 && scene.reading.has("wantsAmount") && scene.reading.has("followUp");
  if (is(cue.prev, "insteadOf") || isBudget) return NEVER;
  return quantity.per ? 0 : anySum(quantity, scene, cue) + (quantity === scene.mainSum ? 1.5 : 0);
};

// Rates.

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

// Percentages, and terms that may be a percentage or a sum.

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
  (_, { reading }) => !reading.has("rest") || reading.has("income") || reading.moments.length > 0,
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

/** "they charge 12% a year", "9% for a car loan", "in the first year they charge 4%". */
function isChargedAsRate(percent: Quantity, verb: Token): boolean {
  if (percent.per !== undefined || (sizeOf(percent) > 6 && precedes(percent, 2.5, "loan"))) return true;
  return quantitiesNear(verb, NOWHERE, 1).some(({ isOrdinal }) => isOrdinal);
}

export const aFee = unless(
  (quantity, { mainSum, onlyRate }, cue) => {
    if (quantity.kind === "percent")
      return is(cue, "charge") && (quantity === onlyRate || isChargedAsRate(quantity, cue));
    return mainSum !== undefined && quantity !== mainSum && isSum(quantity) && sumSize(quantity) > sumSize(mainSum) / 2;
  },
  oneOff(0, 6),
);

const aRise = either(aLesserSum, percentWithin(0, 25));
export const aStepUp = unless(
  (quantity, { onlyRate, mainSum }) => quantity === onlyRate || quantity === mainSum,
  (quantity, scene, cue) => aRise(quantity, scene, cue) + (quantity.per ? 0 : 2),
);

// Lengths of time.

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
