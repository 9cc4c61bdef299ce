import type { Decimal, Loan, Span } from "../core/loan.js";

/** What is known of a loan so far. With amount, rate and tenure all given, `instalment` is a quote to check. */
export interface Draft extends Partial<Loan> {
  name?: string;
  /** `instalment` is the loan's own EMI and no quote: this is a saved Loan, to be built as it is. */
  isAgreed?: boolean;
  /** The rate as typed, when that was not yearly. */
  quotedRate?: { percent: Decimal; per: "month" | "week" | "fortnight" | "quarter" | "day" };
  tenureIncludesMoratorium?: boolean;
  /** The most that the person would pay each period, with any tax, insurance and dues. It is no quote to check. */
  budget?: Decimal;
  /** A month. */
  income?: Decimal;
  existingEmis?: Decimal;
  /** The percentage of income that all EMIs may take. */
  incomeShare?: Decimal;
  /** The amount is to be the most that the income allows. */
  seeksAmount?: boolean;
  /** What was asked for beside a stated EMI, and so is not to be asked back. */
  sought?: "rate" | "tenure";
  /** Only the month of the pay-out was given, so no odd days can be counted from it. */
  isPayOutRough?: boolean;
  /** How much of it has gone by, when that is known and its dates are not. */
  elapsed?: Span;
  /** All that is repaid, which gives the rate once the tenure is known. */
  repaid?: Decimal;
}

export type Essential = "principal" | "rate" | "tenure";

/** What must still be asked for: nothing once the rest can be solved. */
export function missingFrom(draft: Draft): Essential[] {
  const lacking: Essential[] = [];
  if (draft.amount === undefined) lacking.push("principal");
  if (draft.annualRate === undefined) lacking.push("rate");
  if (draft.tenure === undefined) lacking.push("tenure");
  const isAmountSought = draft.amount === undefined && draft.seeksAmount;
  if (isAmountSought && (draft.income || draft.instalment)) return lacking.slice(1);
  if (draft.repaid !== undefined) return ["tenure"];
  if (draft.instalment === undefined) return lacking;
  return lacking.length === 1 ? [] : lacking.filter((part) => part !== draft.sought);
}

export function isComplete(draft: Draft | undefined): boolean {
  return draft !== undefined && missingFrom(draft).length === 0;
}
