import { isFree, isMoment, isSum, looksLikeYear, type Reading } from "../reading.js";
import { is, near, neighbours, type Quantity, type Role, sizeOf } from "../token.js";

const PICKABLE: Role[] = ["amount", "rate", "income", "emi", "fee", "down", "prepay", "moratorium", "paid", "unused"];

/** Gives the roles that the person picked when asked what a number is. */
export function applyPicks({ quantities, context }: Reading): void {
  for (const quantity of context.picks ? quantities : []) {
    quantity.role = PICKABLE.find((role) => role === context.picks?.[`role${quantity.start}`]) ?? quantity.role;
  }
}

function optionsFor(quantity: Quantity, amount: number): Role[] {
  if (quantity.kind === "duration") return ["moratorium", "paid"];
  if (quantity.kind === "percent") return ["fee", "down"];
  if (quantity.per) return ["prepay", "emi"];
  return sizeOf(quantity) > amount / 3 ? ["amount", "down", "prepay"] : ["fee", "down", "prepay", "emi"];
}

/** "Swaraj 744": nobody's fee or payment is introduced by an unknown word and is that small and that odd. */
function isModelNumber({ prev, next, text }: Quantity): boolean {
  return (
    (prev?.isKnown === false && /^\d{2,3}[1-9]$/.test(text)) ||
    (is(prev, "article") && next?.isKnown === false && text.length <= 4)
  );
}

function isAlternative(quantity: Quantity): boolean {
  const or = near(quantity, 2, "or");
  return or !== undefined && neighbours(or, 2, 2).length > 1;
}

/** The safety rule: a number that no rule has placed is asked about, or at least named. */
export function readLeftovers(reading: Reading): void {
  const placed = new Set(reading.withRole("used").map((quantity) => quantity.sentence));
  for (const quantity of reading.quantities) {
    if (quantity.role === "used" || quantity.role === "noise" || quantity.role === "unused") continue;
    const { sentence } = quantity;
    const isAboutLoan =
      placed.has(sentence) ||
      (["loan", "emi", "pay", "rate", "tenure", "fee", "prepay"] as const).some((tag) => sentence.has(tag));
    const isSlight =
      quantity.kind === "date" ||
      (quantity.kind === "bare" &&
        (!isSum(quantity) || looksLikeYear(quantity) || isModelNumber(quantity)) &&
        (isFree(quantity) || quantity.role === "unplaced") &&
        !quantity.per &&
        !isAlternative(quantity));
    const isElsewhere =
      (quantity.clause.has("aside") && !quantity.clause.has("pay") && !quantity.clause.has("prepay")) ||
      (quantity.kind === "percent" && sizeOf(quantity) > 60 && !isAboutLoan) ||
      (quantity.kind === "bare" && !isAboutLoan && sentence.has("unknown")) ||
      (quantity.kind === "duration" && (!isAboutLoan || quantity.tags.includes("day")));
    const isIdleMoment =
      isMoment(quantity) &&
      reading.draft.tenure &&
      !(["pay", "rate", "prepay", "emi", "loan", "paid"] as const).some((tag) => quantity.clause.has(tag)) &&
      quantity.isOrdinal;
    if (!isSlight && !isElsewhere && !isIdleMoment && quantity.role !== "saving")
      reading.choose("role", quantity, [...optionsFor(quantity, Number(reading.draft.amount)), "unused"]);
    quantity.role = "unused";
  }
}
