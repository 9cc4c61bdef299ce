import { addDays } from "../../core/calendar.js";
import { prepaidAhead } from "../../core/costs.js";
import type { Decimal, IsoDate, Loan } from "../../core/loan.js";
import { least, percentOf } from "../../core/money.js";
import { buildSchedule, type Row, type Schedule } from "../../core/schedule.js";
import { dueDate, rowsBy } from "../../core/timeline.js";
import type { SavedLoan } from "../../store/saved-loan.js";

/** What is to be paid on one date, in minor units. */
export interface Instalment {
  dueOn: IsoDate;
  /** Counted without the periods in which nothing is paid. */
  number: number;
  amount: bigint;
  /** A prepayment that is planned with it. */
  extra: bigint;
  /** Tax on its interest, paid on top. */
  tax: bigint;
}

export interface Standing {
  schedule: Schedule;
  balance: bigint;
  /** Instalments that have fallen due, and all that there are. */
  paid: number;
  count: number;
  /** Absent once the loan is repaid. */
  next?: Instalment;
  lastDue: IsoDate;
}

export function latest(date: IsoDate, ...others: (IsoDate | undefined)[]): IsoDate {
  return [date, ...others.filter(Boolean)].sort().at(-1) ?? date;
}

/** How a loan stands on `today`, taking every instalment before `from` as paid. */
export function standingOf(saved: Pick<SavedLoan, "loan" | "paidThrough">, today: IsoDate, from = today): Standing {
  const { loan, paidThrough } = saved;
  const schedule = buildSchedule(loan);
  const passed = rowsBy(loan, { date: latest(addDays(from, -1), paidThrough) });
  const paying = schedule.rows.filter((row) => row.payment > 0n);
  const paid = paying.filter((row) => row.number <= passed).length;
  const standing = { schedule, paid, count: paying.length, lastDue: dueDate(loan, schedule.rows.length) };

  const [open, row] = [schedule.rows[passed], paying[paid]];
  if (!open || !row) return { ...standing, balance: 0n };
  const balance = open.balance + open.principal - prepaidAhead(schedule, open, today);
  if (balance <= 0n) return { ...standing, balance: 0n };
  // A prepayment is the only payment of a period in a moratorium, so that once it is made nothing is due then.
  const owed = (each: Row): bigint => each.payment - prepaidAhead(schedule, each, today);
  const due = paying.slice(paid).find((each) => owed(each) > 0n) ?? row;
  const amount = least(owed(due), due.payment - due.prepaid);
  const next = {
    dueOn: dueDate(loan, due.number),
    number: paying.indexOf(due) + 1,
    amount,
    extra: owed(due) - amount,
    tax: percentOf(due.interest, loan.interestTaxPercent ?? "0"),
  };
  return { ...standing, balance, next };
}

/** The rate of the period that is running on a date. */
export function rateOn(loan: Loan, date: IsoDate): Decimal {
  const passed = rowsBy(loan, { date });
  const made = (loan.rateChanges ?? []).filter(({ after }) => rowsBy(loan, after) <= passed);
  return made.sort((a, b) => rowsBy(loan, a.after) - rowsBy(loan, b.after)).at(-1)?.annualRate ?? loan.annualRate;
}
