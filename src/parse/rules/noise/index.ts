import { isSum, looksLikeYear, type Reading } from "../../reading.js";
import {
  before,
  follows,
  inClause,
  is,
  isBetween,
  isKind,
  isNear,
  isQuantity,
  isUnknown,
  precedes,
  type Quantity,
  sizeOf,
  touches,
} from "../../token.js";
import { isIdentifier } from "./identifiers.js";

const COUNTED_IN_LAKHS = ["INR", "PKR", "BDT", "NPR", "LKR"];

function isMeasurement(quantity: Quantity): boolean {
  if (quantity.currencies || !isKind(quantity, "bare", "money")) return false;
  const unit = quantity.next;
  // "2 dp" is decimal places and "50000 dp" a down payment.
  return (
    is(unit, "measure") &&
    !(
      is(unit, "down", "loan", "card", "times") &&
      sizeOf(quantity) >= 1000 &&
      !(is(unit, "card") && touches(quantity, unit))
    )
  );
}

/** Beside dollars or dirhams, "3.5L" is an engine. */
function isEngineSize(quantity: Quantity, hasOtherMoney: boolean): boolean {
  return (
    hasOtherMoney && /^[1-6]\.\d ?l$/.test(quantity.text) && !isNear(quantity, 1, "loan", "amount", "price", "down")
  );
}

/** "how much one month" asks for the monthly figure. */
function isEachMonth(quantity: Quantity): boolean {
  return (
    quantity.span?.count === 1 &&
    !quantity.isOrdinal &&
    (isNear(quantity, 1, "howMuch") || (precedes(quantity, 2, "howMuch") && inClause(quantity, "pay"))) &&
    !is(quantity.prev, "for") &&
    !isNear(quantity, 0.5, "more", "less", "after")
  );
}

/** "100% digital", "15% of my grade". */
function isShareOfSomethingElse(quantity: Quantity): boolean {
  const { next } = quantity;
  if (quantity.kind !== "percent" || isNear(quantity, 1, "at", "rate", "fee", "down", "prepay", "loan", "pay"))
    return false;
  const thing = is(next, "of") && is(next?.next, "mine") ? next?.next?.next : undefined;
  return (quantity.value === "100" && isUnknown(next)) || isUnknown(thing) || is(thing, "label");
}

/** "I (31M)", "31M here". */
function isAgeAndSex(quantity: Quantity, reading: Reading): boolean {
  const { prev, next } = quantity;
  if (!quantity.isMonthsOrMillions) return false;
  if (prev?.text === "(" && next?.text === ")" && !prev.prev?.kind) return true;
  const opensPost = quantity === reading.quantities[0] && is(next, "pause", "stop", "here");
  return opensPost && !follows(quantity, 1, "loan", "amount", "for") && reading.sums.length > 0;
}

function isAge(quantity: Quantity, reading: Reading): boolean {
  const { prev } = quantity;
  const isIntroduced = follows(quantity, 0.5, "ageIntro");
  if (quantity.kind === "duration") {
    if (precedes(quantity, 0, "old") || follows(quantity, 1, "age")) return true;
    return isIntroduced && quantity.unitSize === 12 && isBetween(quantity, 18, 99) && !precedes(quantity, 0, "paid");
  }
  if (quantity.kind !== "bare" || !isBetween(quantity, 16, 99) || quantity.value.includes(".")) return false;
  // "we are 34 and 31".
  const isPartners = is(prev, "and") && isQuantity(prev?.prev) && follows(prev.prev, 0.5, "ageIntro");
  return isIntroduced || isPartners || isAgeAndSex(quantity, reading);
}

/** "worked here 9 years": a length of time whose clause is about something else. */
function isLifeStory(quantity: Quantity): boolean {
  const isLength =
    quantity.kind === "duration" || (quantity.kind === "bare" && is(quantity.prev, "for") && !isSum(quantity));
  if (!isLength || quantity.span?.unit === "instalment") return false;
  if (is(before(quantity, 1, "history"), "retirement")) return true;
  const isOngoing = is(quantity.prev, "for") && is(quantity.next, "now");
  if (isOngoing && inClause(quantity, "otherMoney")) return true;
  if (!isOngoing && !inClause(quantity, "history")) return false;
  return !inClause(quantity, "loan", "tenure", "emi", "pay", "paid", "moratorium", "interestOnly", "prepay", "fixed");
}

function isRateOrAmount(quantity: Quantity): boolean {
  return quantity.kind === "percent" || (isSum(quantity) && !looksLikeYear(quantity) && !inClause(quantity, "income"));
}

/** Sets aside ages, scores, sizes, model years, reference numbers and years in a job. */
export function readNoise(reading: Reading): void {
  const { quantities } = reading;
  const setAside = (isNoise: (quantity: Quantity) => boolean): void => {
    for (const quantity of quantities) if (!quantity.role && isNoise(quantity)) quantity.role = "noise";
  };
  const hasOtherMoney = quantities.some(({ currencies }) =>
    currencies?.every((code) => !COUNTED_IN_LAKHS.includes(code)),
  );
  setAside(
    (quantity) =>
      isMeasurement(quantity) ||
      isEngineSize(quantity, hasOtherMoney) ||
      isShareOfSomethingElse(quantity) ||
      isEachMonth(quantity) ||
      isIdentifier(quantity) ||
      isAge(quantity, reading),
  );
  // The "HP" of "47 HP" is no hire purchase.
  for (const { role, next } of quantities)
    if (role === "noise" && next && is(next, "measure") && is(next, "loan")) next.isSpent = true;
  const clausesWithTerms = new Set(
    quantities.filter((term) => !term.role && isRateOrAmount(term)).map(({ clause }) => clause),
  );
  setAside((quantity) => !clausesWithTerms.has(quantity.clause) && isLifeStory(quantity));
  const malformed = quantities.find((quantity) => !quantity.role && quantity.oddity);
  if (malformed) reading.refuse({ kind: "malformed", text: malformed.text });
}
