import { isSum, largest, monthsOf, type Reading, sumSize } from "../../reading.js";
import { LARGE_SUM, SHORT_LOAN } from "../../sizes.js";
import {
  after,
  before,
  follows,
  inClause,
  inSentence,
  is,
  isKind,
  isQuantity,
  precedes,
  type Quantity,
  sizeOf,
  type Token,
} from "../../token.js";

/** "EMI 15000, loan how much?" */
function asksLoanAfter(reading: Reading, cue: Token): boolean {
  return reading
    .words("loan")
    .some(({ isSpent, next, start }) => !isSpent && start > cue.start && is(next, "howMuch") && !next?.next?.kind);
}

/** "EMI 15000 at 9% for 20 years" may give the EMI, or ask for it. */
function isOnlySumAnEmi(reading: Reading, sum: Quantity): boolean {
  if (follows(sum, 2, "monthly") && reading.has("wantsAmount")) return true;
  if (sum.role === "amount" && is(sum.cue, "loan")) return false;
  if (follows(sum, 1, "willPay")) return true;
  // Whoever asks how much they can borrow has not just said how much.
  const asksAmount = reading.has("asksToBorrow") && !reading.draft.income;
  // "If the same went to a bank each month".
  if (asksAmount && !sum.role && reading.words("same").some((word) => inClause(word, "monthly"))) return true;
  if (asksAmount && !sum.role && reading.rates.length > 0 && reading.lengths.length > 0)
    return reading.choose("role", sum, ["emi", "income", "amount"]) === "emi";
  // "900 going to the bank each month".
  const each = sum.role || inClause(sum, "howMuch", "define", "loan", "emi") ? undefined : after(sum, 3.5, "monthly");
  if (is(each, "each") && !each?.isSpent && each?.clause === sum.clause)
    return reading.choose("role", sum, ["emi", "amount"]) === "emi";
  const cue = before(sum, 0.5, "emi") ?? after(sum, 0, "emi");
  if (!cue) return false;
  if (asksLoanAfter(reading, cue)) return true;
  const asksEmi = is(cue.next, "question", "howMuch") || (cue.start < sum.start && is(cue.next, "for", "on"));
  const isCommand = !cue.prev && cue.next === sum && reading.lengths.some((length) => monthsOf(length) <= SHORT_LOAN);
  if (asksEmi || isCommand || sumSize(sum) >= LARGE_SUM) return false;
  return is(cue.next, "link") || reading.choose("role", sum, ["amount", "emi"]) === "emi";
}

/** "Borrow 10,000 and pay back 12,000." */
function isTotalRepaid(reading: Reading, main: Quantity, sums: Quantity[], loanSize: number): boolean {
  if (sums.length !== 2 || is(main.cue, "loan") || reading.rates.length > 0) return false;
  return follows(main, 1.5, "tenure", "pay", "total") && sums.every((sum) => !sum.per && sumSize(sum) > loanSize / 3);
}

/** "36 payments of 450", "1,050 per lakh". */
function isSurelyEach(sum: Quantity, isMain: boolean): boolean {
  const { prev } = sum;
  const followsCount =
    isQuantity(prev?.prev) && prev.prev.span?.unit === "instalment" && is(prev, "link", "at") && prev.text !== ":";
  const isBesideCount = isQuantity(prev) && prev.span?.unit === "instalment" && !isMain;
  return followsCount || isBesideCount || precedes(sum, 0.5, "perLakh") || follows(sum, 2, "perLakh");
}

/** Of a sum well below the loan: "36 x 450", "the bank says 450", "I pay 450". */
function seemsEach(reading: Reading, sum: Quantity, loanSize: number): boolean {
  const { prev, next } = sum;
  if ((is(next, "less") || inSentence(sum, "lessByThat")) && sumSize(sum) > loanSize / 10) return false;
  if (is(prev, "times") || is(next, "times", "each") || (is(prev, "link") && isKind(prev?.prev, "duration")))
    return true;
  if (reading.has("quote", "verify") && (!inClause(sum, "loan") || sumSize(sum) < loanSize / 5)) return true;
  if (follows(sum, 2, "pay", "willPay", "monthly", "weekly") || precedes(sum, 1, "pay", "willPay")) return true;
  return isSum(sum) && reading.has("wantsRate", "wantsTenure", "wantsAmount");
}

/** Finds the EMI among sums that no cue has marked, before the amount is chosen from the rest. */
export function findInstalment(reading: Reading): void {
  const { base } = reading;
  const sums = [...reading.sums, ...reading.withRole("price")];
  const main = largest(sums, sumSize);
  const loanSize = Math.max(Number(base.amount ?? 0), main ? sumSize(main) : 0);
  if (main && isTotalRepaid(reading, main, sums, loanSize)) {
    main.role = "total";
    return;
  }
  const hasSeveral = sums.length > 1;
  const isEmi = (sum: Quantity): boolean => {
    if (isSurelyEach(sum, sum === main) || (sum.per && !(sum === main && hasSeveral))) return true;
    if (sumSize(sum) < loanSize * (sum.per ? 1 : 0.6) && seemsEach(reading, sum, loanSize)) return true;
    return sum === main && !hasSeveral && base.amount === undefined && isOnlySumAnEmi(reading, sum);
  };
  for (const sum of reading.quantities) {
    const isOpen = !sum.role || (sum.role === "amount" && hasSeveral && sumSize(sum) < loanSize / 5);
    const isMoney = isSum(sum) || (sum.kind === "bare" && (sum.per || sizeOf(sum) >= 50));
    if (isOpen && isMoney && isEmi(sum)) sum.role = "emi";
  }
}
