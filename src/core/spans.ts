import { addDays, addMonths } from "./calendar.js";
import type { IsoDate, Loan, Moment, Span } from "./loan.js";

/** Near enough to compare. */
export function monthsIn({ count, unit }: Span): number {
  return unit === "week" ? (count * 12) / 52 : count;
}

export function dateAfter(date: IsoDate, span: Span): IsoDate {
  return span.unit === "week" ? addDays(date, Math.round(span.count * 7)) : addMonths(date, Math.round(span.count));
}

/** Whole months, to the nearest. */
export function spanBetween(from: IsoDate, to: IsoDate): Span {
  const months = (date: IsoDate): number => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7));
  return { count: months(to) - months(from), unit: "month" };
}

export function later(moment: Moment, by: Span): Moment {
  if ("date" in moment) return { date: dateAfter(moment.date, by) };
  if (moment.unit === by.unit || by.unit === "instalment") return { ...moment, count: moment.count + by.count };
  return { count: monthsIn(moment) + monthsIn(by), unit: "month" };
}

export function startOf({ disbursedOn, firstDue }: Partial<Loan>, today: IsoDate): IsoDate {
  return disbursedOn ?? (firstDue ? addMonths(firstDue, -1) : today);
}

export const backwards = (span: Span): Span => ({ ...span, count: -span.count });
