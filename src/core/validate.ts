import Big from "big.js";
import type { Decimal, Loan } from "./loan.js";
import { LIMITS, LoanError, type Term } from "./problem.js";
import { dueDate, moratoriumRows } from "./timeline.js";

const HAS: Record<Term, (loan: Loan) => unknown> = {
  flat: (loan) => loan.method === "flat",
  equalPrincipal: (loan) => loan.method === "equalPrincipal",
  noCost: (loan) => loan.noCost,
  prepayments: (loan) => loan.prepayments?.length,
  rateChanges: (loan) => loan.rateChanges?.length,
  keptEmi: (loan) => loan.rateChanges?.length && loan.rateChangeKeeps === "emi",
  moratorium: (loan) => loan.moratorium,
  balloon: (loan) => loan.balloon,
  stepUp: (loan) => loan.stepUp,
  dayCount: (loan) => loan.dayCount,
  compounding: (loan) => loan.compounding,
  inAdvance: (loan) => loan.inAdvance,
  accelerated: (loan) => loan.accelerated,
  roundToWhole: (loan) => loan.roundToWhole,
};

// Pairs for which lenders share no rule, so that any figure would be a guess.
const CONFLICTS: [Term, Term[]][] = [
  ["flat", ["noCost", "prepayments", "rateChanges", "moratorium", "stepUp", "dayCount", "compounding", "accelerated"]],
  ["equalPrincipal", ["noCost", "keptEmi", "stepUp", "accelerated", "roundToWhole"]],
  ["noCost", ["moratorium", "balloon", "stepUp", "accelerated", "roundToWhole"]],
  ["inAdvance", ["moratorium"]],
  ["accelerated", ["balloon"]],
];

export function checkAmount(amount: Decimal): void {
  const value = Number(amount);
  if (!(value > 0)) throw new LoanError({ kind: "notPositive", value: "amount" });
  if (value >= LIMITS.amount && new Big(amount).gt(LIMITS.amount)) {
    throw new LoanError({ kind: "limit", limit: "amount" });
  }
}

export function checkRate(annualRate: Decimal): void {
  const value = Number(annualRate);
  if (!(value >= 0)) throw new LoanError({ kind: "notPositive", value: "rate" });
  if (value > LIMITS.annualRate) throw new LoanError({ kind: "limit", limit: "annualRate" });
}

export function validate(loan: Loan): void {
  checkAmount(loan.amount);
  checkRate(loan.annualRate);
  for (const change of loan.rateChanges ?? []) checkRate(change.annualRate);
  if ((loan.prepayments?.length ?? 0) + (loan.rateChanges?.length ?? 0) > LIMITS.events) {
    throw new LoanError({ kind: "limit", limit: "events" });
  }
  for (const [term, others] of CONFLICTS) {
    const other = HAS[term](loan) ? others.find((candidate) => HAS[candidate](loan)) : undefined;
    if (other) throw new LoanError({ kind: "conflict", terms: [term, other] });
  }
  if (moratoriumRows(loan) > LIMITS.years * 52) throw new LoanError({ kind: "limit", limit: "years" });
  if (loan.disbursedOn && dueDate(loan, 1) < loan.disbursedOn) throw new LoanError({ kind: "dueBeforeDisbursal" });
}
