import { sideCosts, totalCost } from "../../core/costs.js";
import type { Loan } from "../../core/loan.js";
import { sum } from "../../core/money.js";
import type { Schedule } from "../../core/schedule.js";
import { dueDate } from "../../core/timeline.js";
import { aprText, quotesEffectiveRate, rateText } from "../../format/loan.js";
import { money } from "../../format/money.js";
import { dateOf, periodName } from "../../format/time.js";

/** A label and its value, which is absent when it does not apply to the loan. */
export type Fact = [label: string, value: string | undefined];

/** The same labels in the same order for every loan, so that offers line up. */
export function factsOf(schedule: Schedule): Fact[] {
  const { loan, rows } = schedule;
  const amount = (minor: bigint): string => money(minor, loan.currency);
  const ifAny = (minor: bigint): string | undefined => (minor > 0n ? amount(minor) : undefined);
  const { brokenPeriod, penalty, interestTax, monthlyAddOns } = sideCosts(schedule);
  return [
    ["Amount borrowed", amount(schedule.principal)],
    ["Rate a year", rateText(loan.annualRate) + (loan.method === "flat" ? " flat" : "")],
    ["APR", aprText(schedule)],
    ["Payments", `${schedule.payments} ${periodName(loan.frequency)}ly`],
    ["First due", dateOf(loan.firstDue)],
    ["Last due", dateOf(dueDate(loan, rows.length))],
    ["First EMI", ifAny(schedule.emi)],
    ["Last payment", amount(schedule.lastPayment)],
    ["Prepaid", ifAny(sum(rows.map((row) => row.prepaid)))],
    ["Total interest", amount(schedule.totalInterest)],
    ["Fees added to the loan", ifAny(schedule.financedFees)],
    ["Total of payments", amount(schedule.totalPaid)],
    ["Fees paid upfront", ifAny(schedule.upfrontFees)],
    ["Broken-period interest", ifAny(brokenPeriod)],
    ["Prepayment penalty", ifAny(penalty)],
    ["Tax on interest", ifAny(interestTax)],
    ["Cost: interest and charges", amount(totalCost(schedule))],
    ["Tax, insurance, dues a month", ifAny(monthlyAddOns)],
  ];
}

function interestRule(loan: Loan): string {
  if (loan.method === "flat") {
    return "Flat interest is charged on the whole amount and spread evenly over the payments. Lenders split it in different ways, so their balances may differ.";
  }
  const days = loan.dayCount
    ? `for the real days in each period (${loan.dayCount})`
    : "with all periods of equal length";
  return `Interest is charged on the reducing balance, ${days}.`;
}

export function assumptionsOf({ loan }: Schedule): string[] {
  const lines = [
    interestRule(loan),
    "Each EMI and each period's interest is rounded half-up. The last payment clears the balance.",
    quotesEffectiveRate(loan.currency)
      ? "The APR is the compounded yearly rate at which the payments equal the money received, after fees."
      : "The APR is the nominal yearly rate at which the payments equal the money received, after fees.",
    loan.prepayments?.length &&
      (loan.prepaymentKeeps === "tenure"
        ? "A prepayment lowers the EMI and keeps the tenure."
        : "A prepayment keeps the EMI and shortens the loan."),
    loan.rateChanges?.length &&
      (loan.rateChangeKeeps === "emi"
        ? "A rate change keeps the EMI and moves the end of the loan."
        : "A rate change moves the EMI and keeps the tenure."),
    loan.moratorium &&
      loan.moratorium.interest !== "paid" &&
      "Unpaid interest is added to the loan, and shows as negative principal.",
  ];
  return lines.filter((line) => typeof line === "string");
}
