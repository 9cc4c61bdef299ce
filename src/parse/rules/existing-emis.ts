import { isSum, type Reading, sumSize } from "../reading.js";
import { follows, hasRole, inClause, is, type Quantity, use } from "../token.js";

function couldBeEmi(quantity: Quantity, income: number): boolean {
  const isOpen = !quantity.role || hasRole(quantity, "emi", "amount", "price");
  const isMoney = isSum(quantity) || (quantity.kind === "bare" && Boolean(quantity.per ?? quantity.role));
  return isOpen && isMoney && sumSize(quantity) < income;
}

/** Takes the payments on debts that the person already has: "car loan 8k a month", "existing EMIs 12k". */
export function takeExistingEmis(reading: Reading, income: number, asksAmount: boolean): Quantity[] {
  const cue = reading.words("existing").find((word) => !follows(word, 0, "no") && !is(word.next, "income", "rate"));
  const isExisting = (sum: Quantity): boolean => {
    const recurs = sum.per !== undefined || sum.role === "emi" || inClause(sum, "emi");
    const namesDebt = inClause(sum, "goods", "card", "loan") && !inClause(sum, "willPay");
    if (namesDebt && recurs && !inClause(sum, "quote")) return true;
    // Someone who asks how much they can borrow has not given the amount.
    if (namesDebt && asksAmount && !inClause(sum, "wantsAmount")) return true;
    if (!cue) return follows(sum, 0.5, "pay") && inClause(sum, "loan");
    return inClause(sum, "existing") || (sum.start > cue.start && (recurs || sumSize(sum) < income * 0.6));
  };
  return reading.quantities.filter((quantity) => couldBeEmi(quantity, income) && isExisting(quantity)).map(use);
}
