export const LIMITS = {
  messageLength: 4096,
  amount: 1e15,
  annualRate: 1000,
  rateDecimals: 6,
  years: 100,
  comparedLoans: 10,
  events: 100,
  savedLoans: 50,
  debts: 50,
} as const;

/** In minor units: how far interest may grow a sum, which is a thousand times the largest loan. */
export function ceilingOf(decimals: number): bigint {
  return BigInt(LIMITS.amount) * 10n ** BigInt(decimals + 3);
}

export type Term =
  | "flat"
  | "equalPrincipal"
  | "noCost"
  | "prepayments"
  | "rateChanges"
  | "keptEmi"
  | "moratorium"
  | "balloon"
  | "stepUp"
  | "dayCount"
  | "compounding"
  | "inAdvance"
  | "accelerated"
  | "roundToWhole"
  | "reducing"
  | "ruleOf78"
  | "holidays"
  | "emiChanges"
  | "statedBalances"
  | "offset"
  | "oddDaysAdded";

/** Why a loan cannot be built. Amounts are in minor units. */
export type Problem =
  | { kind: "limit"; limit: Exclude<keyof typeof LIMITS, "savedLoans"> }
  | { kind: "notPositive"; value: "amount" | "rate" | "tenure" | "instalment" | "interval" | "holiday" }
  | { kind: "conflict"; terms: [Term, Term] }
  | { kind: "swallowsLoan"; by: "downPayment" | "fees" | "balloon" | "stages" }
  | { kind: "neverRepaid"; instalment: bigint; interest: bigint }
  | { kind: "repaysTooLittle"; paid: bigint; principal: bigint }
  | { kind: "afterTheEnd"; event: "prepayment" | "rateChange" | "holiday" | "balance" | "late" }
  | { kind: "budgetTooSmall"; budget: bigint; payments: bigint }
  | { kind: "dueBeforeDisbursal" | "stageTooLate" | "holidayPastEnd" | "paidBeforeDue" };

export class LoanError extends Error {
  constructor(readonly problem: Problem) {
    super(`This loan cannot be built: ${problem.kind}`);
    this.name = "LoanError";
  }
}

/** The result of a side calculation, or undefined where that variant of the loan is impossible. */
export function ifPossible<Result>(calculate: () => Result): Result | undefined {
  try {
    return calculate();
  } catch (error) {
    if (error instanceof LoanError) return undefined;
    throw error;
  }
}
