import type { Decimal } from "../../core/loan.js";
import { plus, times } from "../../core/money.js";
import { type Reading, rateOf } from "../reading.js";
import { after, before, follows, inSentence, is, isNear, isQuantity, type Quantity, sizeOf, use } from "../token.js";
import type { Tag } from "../vocabulary/language.js";

/** Whether a quantity is a step up (1) or down (−1) from `current`, rather than a new value. */
export function directionOf(quantity: Quantity, size: number, current: number): 1 | -1 | undefined {
  if (quantity.sign) return quantity.sign === "+" ? 1 : -1;
  if (inSentence(quantity, "lessByThat")) return -1;
  if (follows(quantity, 0.5, "to")) return undefined;
  const following = is(quantity, "more", "less") ? quantity : after(quantity, 0.5, "more", "less");
  if (is(quantity.next, "moreAfter") && !quantity.next?.next?.kind) return 1;
  const word = following ?? before(quantity, 4, "more", "less") ?? before(quantity, 0, "plus");
  if (!word || word.isSpent || word.clause !== quantity.clause) return undefined;
  // "Go lower, how about 200k" names the new value.
  if (!following && (before(quantity, 1, "followUp")?.start ?? 0) > word.start) return undefined;
  const direction = is(word, "less") ? -1 : 1;
  if (following || follows(quantity, 0.5, "by") || is(word, "also") || is(quantity, "point", "basisPoint"))
    return direction;
  // "increase the tenure 5 years" is a step only if it cannot be the new value.
  return size <= (direction > 0 ? current : current / 2) ? direction : undefined;
}

/** "double the loan", "half the tenure". */
export function factorOf({ tokens }: Reading, ...nouns: Tag[]): number | undefined {
  const word = tokens.find(
    (token) =>
      is(token, "double", "halve", "half") &&
      !(isQuantity(token) && token.role) &&
      (is(token, ...nouns) || isNear(token, 1.5, ...nouns)),
  );
  if (isQuantity(word)) use(word);
  return word && (is(word, "double") ? 2 : 0.5);
}

/** The rate that "1% more" leads to; undefined if the quantity is a rate in its own right. */
export function steppedRate(step: Quantity, current: Decimal): Decimal | undefined {
  const direction = directionOf(step, sizeOf(step), Number(current));
  return direction && plus(current, times(rateOf(step), direction));
}
