import { PERIODS_A_YEAR } from "./loan.js";
import type { Row, Schedule } from "./schedule.js";
import { dueDate } from "./timeline.js";

/** "financial" is India's year, April to March. */
export const YEAR_KINDS = ["loan", "calendar", "financial"] as const;
export type YearKind = (typeof YEAR_KINDS)[number];

export interface Year {
  /** The loan's year from 1, or the calendar year in which this one starts. */
  number: number;
  rows: Row[];
  payment: bigint;
  principal: bigint;
  interest: bigint;
  balance: bigint;
}

function yearOf({ loan }: Schedule, row: Row, kind: YearKind): number {
  if (kind === "loan") return Math.ceil(row.number / PERIODS_A_YEAR[loan.frequency ?? "monthly"]);
  const date = dueDate(loan, row.number);
  return Number(date.slice(0, 4)) - (kind === "financial" && date.slice(5, 7) < "04" ? 1 : 0);
}

export function byYear(schedule: Schedule, kind: YearKind): Year[] {
  const years: Year[] = [];
  for (const row of schedule.rows) {
    const number = yearOf(schedule, row, kind);
    let year = years.at(-1);
    if (year?.number !== number) {
      year = { number, rows: [], payment: 0n, principal: 0n, interest: 0n, balance: 0n };
      years.push(year);
    }
    year.rows.push(row);
    year.payment += row.payment;
    year.principal += row.principal;
    year.interest += row.interest;
    year.balance = row.balance;
  }
  return years;
}
