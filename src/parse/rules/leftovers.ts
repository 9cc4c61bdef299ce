import { amountOf, isFree, isMoment, isSum, looksLikeYear, type Reading } from "../reading.js";
import { HIGHEST_USUAL_RATE } from "../sizes.js";
import {
  hasRole,
  inClause,
  inSentence,
  is,
  isUnknown,
  near,
  neighbours,
  type Quantity,
  type Role,
  sizeOf,
  use,
} from "../token.js";

const PICKABLE: Role[] = [
  "amount",
  "rate",
  "income",
  "emi",
  "fee",
  "down",
  "prepay",
  "balloon",
  "moratorium",
  "paid",
  "unused",
];

/** Gives the roles that the person picked when asked what a number is. */
export function applyPicks({ quantities, context }: Reading): void {
  for (const quantity of context.picks ? quantities : []) {
    quantity.role = PICKABLE.find((role) => role === context.picks?.[`role${quantity.start}`]) ?? quantity.role;
  }
}

function optionsFor(quantity: Quantity, amount: number): Role[] {
  if (quantity.kind === "duration" || is(quantity.prev, "first")) return ["moratorium", "paid"];
  if (quantity.kind === "percent") return ["fee", "down"];
  if (quantity.per) return ["prepay", "emi"];
  return sizeOf(quantity) > amount / 3 ? ["amount", "down", "prepay"] : ["fee", "down", "prepay", "emi"];
}

/** "Swaraj 744": nobody's fee or payment is introduced by an unknown word and is that small and that odd. */
function isModelNumber({ prev, next, text }: Quantity): boolean {
  return (
    (isUnknown(prev) && /^\d{2,3}[1-9]$/.test(text)) || (is(prev, "article") && isUnknown(next) && text.length <= 4)
  );
}

function isAlternative(quantity: Quantity): boolean {
  const or = near(quantity, 2, "or");
  return or !== undefined && neighbours(or, 2, 2).length > 1;
}

/** A date, or a plain number too small or too odd to change the figures. */
function isSlight(quantity: Quantity): boolean {
  if (quantity.kind !== "bare") return quantity.kind === "date";
  const isBesideTerm = sizeOf(quantity) >= 50 && inClause(quantity, "fee", "insurance", "prepay", "extra");
  if (is(quantity.prev, "first") || (isBesideTerm && !looksLikeYear(quantity) && !isModelNumber(quantity)))
    return false;
  if (quantity.per || !(isFree(quantity) || quantity.role === "unplaced") || isAlternative(quantity)) return false;
  return !isSum(quantity) || looksLikeYear(quantity) || isModelNumber(quantity);
}

function isElsewhere(quantity: Quantity, isAboutLoan: boolean): boolean {
  // One that lost a part to a rival may have been the right one.
  const isContender = quantity.role === "unplaced";
  if (!isContender && inClause(quantity, "aside") && !inClause(quantity, "pay", "prepay")) return true;
  if (quantity.kind === "duration")
    return !isAboutLoan || is(quantity, "day") || (quantity.span?.unit === "week" && is(quantity.prev, "in"));
  if (isAboutLoan) return false;
  // "Feed has gone up 30%": no rate moves that far.
  const isPriceMove =
    is(quantity.prev, "more", "less") && inClause(quantity, "unknown") && !quantity.per && sizeOf(quantity) > 10;
  if (quantity.kind === "percent") return isPriceMove || sizeOf(quantity) > HIGHEST_USUAL_RATE;
  return quantity.kind === "bare" && inSentence(quantity, "unknown");
}

/** "I'm in my third year." */
function isIdleMoment(quantity: Quantity): boolean {
  return (
    Boolean(quantity.isOrdinal) &&
    isMoment(quantity) &&
    !inClause(quantity, "pay", "rate", "prepay", "emi", "loan", "paid")
  );
}

/** The safety rule: a number that no rule has placed is asked about, or at least named. */
export function readLeftovers(reading: Reading): void {
  const { draft } = reading;
  const leftovers = reading.quantities.filter((quantity) => !hasRole(quantity, "used", "noise", "unused"));
  if (leftovers.length === 0) return;
  const used = reading.withRole("used");
  const taken = new Set(used.map(({ text }) => text));
  const placed = new Set(used.map(({ sentence }) => sentence));
  for (const quantity of leftovers) {
    const isAboutLoan =
      placed.has(quantity.sentence) ||
      (isMoment(quantity) && inSentence(quantity, "howMuch", "wantsAmount")) ||
      inSentence(quantity, "loan", "emi", "pay", "rate", "tenure", "fee", "prepay");
    // "GST on that 1%".
    const refersBack = is(quantity.prev, "the") && taken.has(quantity.text);
    if (refersBack || (isSum(quantity) && amountOf(quantity) === draft.amount)) {
      use(quantity);
      continue;
    }
    const isHarmless =
      quantity.role === "saving" ||
      isSlight(quantity) ||
      isElsewhere(quantity, isAboutLoan) ||
      (draft.tenure && isIdleMoment(quantity));
    if (!isHarmless) reading.choose("role", quantity, [...optionsFor(quantity, Number(draft.amount)), "unused"]);
    quantity.role = "unused";
  }
}
