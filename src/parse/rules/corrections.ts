import { isSum, type Reading } from "../reading.js";
import {
  after,
  before,
  follows,
  inClause,
  is,
  NOWHERE,
  precedes,
  type Quantity,
  quantitiesNear,
  type Token,
} from "../token.js";
import { borrowUnit } from "./units.js";

/** How many numbers back an apology can reach. */
const MOST_SKIPPED = 6;

function areAlike(one: Quantity, other: Quantity): boolean {
  return one.kind === other.kind ? isSum(one) === isSum(other) : isSum(one) && isSum(other);
}

function canStandFor(other: Quantity | undefined, quantity: Quantity): other is Quantity {
  if (!other || other.role) return false;
  return areAlike(other, quantity) || other.kind === "bare" || quantity.kind === "bare";
}

function replace(wrong: Quantity, right: Quantity | undefined): void {
  wrong.role = "noise";
  if (right) borrowUnit(right, wrong);
}

/** "not 10%", "I thought 10%, it's 9", "10 is wrong, 9". */
function isDenied(quantity: Quantity, next: Quantity | undefined): boolean {
  if (follows(quantity, 0.5, "not")) return true;
  return canStandFor(next, quantity) && (follows(quantity, 1.5, "thought") || precedes(quantity, 0.25, "notAfter"));
}

/** The earlier number that an apology before this one takes back. */
function takenBackBy(quantity: Quantity, apology: Token, earlier: Quantity[]): Quantity | undefined {
  const [adjacent] = quantitiesNear(apology, NOWHERE, 4);
  const alike = earlier.findLast((other) => !other.role && areAlike(other, quantity));
  const wrong = canStandFor(adjacent, quantity) && (!alike || quantity.kind === "bare") ? adjacent : alike;
  if (!wrong || (is(apology, "weakSorry") && !areAlike(wrong, quantity))) return undefined;
  // "sorry, the fee is 2%" corrects only a fee.
  const cue =
    before(quantity, 1, "fee", "down", "prepay", "emi", "received", "income") ??
    after(quantity, 0, "fee", "down", "extra");
  const [subject] = cue?.tags ?? [];
  return !subject || inClause(wrong, subject) ? wrong : undefined;
}

/** "9, sorry 9.5%", "not 10%, 8.5%", "12 nahi 10.9". */
export function readCorrections(reading: Reading): void {
  if (!reading.has("not", "thought", "notAfter", "sorry", "retraction")) return;
  const { quantities } = reading;
  // In "how much do I save at 10% rather than 11%", both stand.
  if (reading.has("compare", "both", "keepsMoney")) for (const word of reading.words("insteadOf")) word.tags = ["or"];
  for (const [at, quantity] of quantities.entries()) {
    const apology = before(quantity, 7, "sorry") ?? before(quantity, 0, "retraction");
    if (isDenied(quantity, quantities[at + 1])) {
      const others = [quantities[at - 1], quantities[at + 1]].filter((other) => canStandFor(other, quantity));
      // "It should not be 2,500, right?" asks about that very number.
      if (reading.has("verify") && follows(quantity, 0.5, "not") && !is(quantity.prev, "not")) continue;
      replace(quantity, others.find((other) => areAlike(other, quantity)) ?? others[0]);
    } else if (apology) {
      const wrong = takenBackBy(quantity, apology, quantities.slice(Math.max(0, at - MOST_SKIPPED), at));
      if (wrong) replace(wrong, quantity);
    }
  }
}
