// Which loans the formulas can follow. Any other is written as values.
import { earlyShorteners, type Timeline } from "../../core/events.js";
import type { Keep, Loan } from "../../core/loan.js";
import type { Schedule } from "../../core/schedule.js";
import { endOf } from "../../core/standing.js";
import { dueDate, shortFirstDays } from "../../core/timeline.js";

const WITHOUT_FORMULA = [
  "holidays",
  "statedBalances",
  "stages",
  "offset",
  "ruleOf78",
  "rounding",
  "oddDaysAdded",
  "allowance",
  "tradeIn",
  "rebate",
  "salesTax",
] as const satisfies (keyof Loan)[];

function keepsOf(events: { keeps?: Keep }[] | undefined, usual: Keep): Keep[] {
  return [...new Set(events?.map(({ keeps = usual }) => keeps))];
}

/** The formulas know one rule for all prepayments and one for all rate changes: here, that of the first of each. */
export function withOneRule(loan: Loan): Loan {
  const { prepaymentKeeps = "emi", rateChangeKeeps = "tenure" } = loan;
  return {
    ...loan,
    prepaymentKeeps: keepsOf(loan.prepayments, prepaymentKeeps)[0] ?? prepaymentKeeps,
    rateChangeKeeps: keepsOf(loan.rateChanges, rateChangeKeeps)[0] ?? rateChangeKeeps,
  };
}

export function hasTermWithoutFormula(schedule: Schedule, events: Timeline): boolean {
  const { loan, rows } = schedule;
  const { prepaymentKeeps = "emi", rateChangeKeeps = "tenure", fix } = loan;
  return (
    WITHOUT_FORMULA.some((term) => [loan[term] ?? []].flat().some(Boolean)) ||
    loan.moratorium?.paidMonthly !== undefined ||
    earlyShorteners(schedule).length > 0 ||
    loan.dayCount === "actual/actual" ||
    loan.frequency === "twiceMonthly" ||
    Boolean(fix?.step ?? fix?.caps ?? fix?.ceiling) ||
    shortFirstDays(loan) !== undefined ||
    keepsOf(loan.prepayments, prepaymentKeeps).length > 1 ||
    keepsOf(loan.rateChanges, rateChangeKeeps).length > 1 ||
    // An event that splits a period, or ends the loan inside one.
    events.some((each) => each && each.before.length > 0) ||
    endOf(schedule) !== dueDate(loan, rows.length)
  );
}
