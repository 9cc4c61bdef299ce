import Big from "big.js";
import { isCapped } from "./fix.js";
import type { Decimal, Loan } from "./loan.js";
import { LIMITS, LoanError, type Term } from "./problem.js";
import { dueDate, moratoriumRows } from "./timeline.js";

const HAS: Record<Term, (loan: Loan) => unknown> = {
  flat: (loan) => loan.method === "flat",
  equalPrincipal: (loan) => loan.method === "equalPrincipal",
  noCost: (loan) => loan.noCost,
  prepayments: (loan) => loan.prepayments?.length,
  rateChanges: (loan) => loan.rateChanges?.length || loan.fix?.step || isCapped(loan.fix),
  keptEmi: (loan) => loan.rateChanges?.some(({ keeps = loan.rateChangeKeeps }) => keeps === "emi"),
  moratorium: (loan) => loan.moratorium,
  balloon: (loan) => loan.balloon,
  stepUp: (loan) => loan.stepUp,
  dayCount: (loan) => loan.dayCount,
  compounding: (loan) => loan.compounding,
  inAdvance: (loan) => loan.inAdvance,
  accelerated: (loan) => loan.accelerated,
  roundToWhole: (loan) => loan.roundToWhole || loan.rounding,
  reducing: (loan) => loan.method !== "flat",
  ruleOf78: (loan) => loan.ruleOf78,
  holidays: (loan) => loan.holidays?.length,
  emiChanges: (loan) => loan.emiChanges?.length,
  statedBalances: (loan) => loan.statedBalances?.length,
  offset: (loan) => loan.offset,
  oddDaysAdded: (loan) => loan.oddDaysAdded,
};

// Pairs for which lenders share no rule, so that any figure would be a guess.
const CONFLICTS: [Term, Term[]][] = [
  ["flat", ["noCost", "prepayments", "rateChanges", "moratorium", "stepUp", "dayCount", "compounding", "accelerated"]],
  ["flat", ["holidays", "statedBalances", "offset", "oddDaysAdded"]],
  ["ruleOf78", ["reducing", "balloon"]],
  ["balloon", ["holidays"]],
  ["equalPrincipal", ["noCost", "keptEmi", "stepUp", "accelerated", "roundToWhole"]],
  ["noCost", ["moratorium", "balloon", "stepUp", "accelerated", "roundToWhole", "oddDaysAdded"]],
  ["emiChanges", ["flat", "equalPrincipal", "stepUp", "balloon"]],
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

/** Sums and rates that may be zero, but not negative or past a limit. */
function checkSides({ offset, rebate, tradeIn, statedBalances = [], latePayments = [], rounding }: Loan): void {
  for (const amount of [offset, rebate, tradeIn?.value, tradeIn?.owed, ...statedBalances.map((each) => each.amount)]) {
    if (amount !== undefined && Number(amount) !== 0) checkAmount(amount);
  }
  if (rounding?.multiple) checkAmount(rounding.multiple);
  for (const { penalRate = "0", days = 0 } of latePayments) {
    checkRate(penalRate);
    if (days < 0) throw new LoanError({ kind: "paidBeforeDue" });
    if (days > LIMITS.years * 366) throw new LoanError({ kind: "limit", limit: "years" });
  }
}

export function validate(loan: Loan): void {
  checkAmount(loan.amount);
  checkRate(loan.annualRate);
  for (const change of loan.rateChanges ?? []) checkRate(change.annualRate);
  for (const change of loan.emiChanges ?? []) checkAmount(change.amount);
  if (loan.moratorium?.paidMonthly) checkAmount(loan.moratorium.paidMonthly);
  if (loan.offset ?? loan.rebate ?? loan.tradeIn ?? loan.statedBalances ?? loan.latePayments ?? loan.rounding)
    checkSides(loan);
  const events = [
    loan.prepayments,
    loan.rateChanges,
    loan.holidays,
    loan.emiChanges,
    loan.latePayments,
    loan.statedBalances,
    loan.stages,
  ];
  if (events.reduce((count, list) => count + (list?.length ?? 0), 0) > LIMITS.events) {
    throw new LoanError({ kind: "limit", limit: "events" });
  }
  for (const [term, others] of CONFLICTS) {
    const other = HAS[term](loan) ? others.find((candidate) => HAS[candidate](loan)) : undefined;
    if (other) throw new LoanError({ kind: "conflict", terms: [term, other] });
  }
  if (moratoriumRows(loan) > LIMITS.years * 52) throw new LoanError({ kind: "limit", limit: "years" });
  if (loan.disbursedOn && dueDate(loan, 1) < loan.disbursedOn) throw new LoanError({ kind: "dueBeforeDisbursal" });
}
