import { isSum, looksLikeYear, sumSize } from "../reading.js";
import { follows, inClause, is, isKind, isUnknown, precedes, sizeOf } from "../token.js";
import { comesAfterCue, isPlain, type Misfit, NEVER, only, recurs, type Test, unless } from "./misfit.js";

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
