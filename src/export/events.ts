import type { IsoDate, Loan } from "../core/loan.js";
import type { Schedule } from "../core/schedule.js";
import { type DatedEvent, datedEvents } from "../core/standing.js";
import type { Catalogue } from "../language/catalogue.js";
import { rateText } from "../language/loan.js";

/** An event as a file shows it. */
export interface Marked {
  date: IsoDate;
  /** The row that books it, or the first that it affects. */
  row: number;
  text: string;
}

function textOf(say: Catalogue, { currency }: Loan, event: DatedEvent): string {
  const { events } = say.files;
  switch (event.kind) {
    case "rate":
      return events.rate(rateText(say, event.annualRate));
    case "holiday":
      return events.holiday(event.rows);
    case "emi":
      return say.terms.newEmi(say.roundMoney(event.amount, currency), "").trim();
    case "late":
      return event.paidOn ? events.late(say.time.days(event.days)) : events.missed;
    default:
      return events[event.kind](say.roundMoney(event.amount, currency));
  }
}

/** Oldest first. */
export function eventsIn(say: Catalogue, schedule: Schedule, today: IsoDate): Marked[] {
  const { loan, rows } = schedule;
  return datedEvents(schedule, today)
    .filter(({ row }) => row <= rows.length)
    .map((event) => {
      const text = textOf(say, loan, event);
      const closes = event.kind === "prepayment" && event.row === rows.length;
      const keeps = "keeps" in event && !closes && !loan.method ? event.keeps : undefined;
      return { date: event.date, row: event.row, text: keeps ? say.terms.keeping[keeps](text) : text };
    });
}

/** The terms that a list of the loan's events does not already give. */
export function withoutEvents(loan: Loan): Partial<Loan> {
  const { rateChanges, holidays, emiChanges, statedBalances, ...terms } = loan;
  return {
    ...terms,
    prepayments: loan.prepayments?.filter(({ every }) => every),
    latePayments: loan.latePayments?.filter(({ fee, penalRate }) => fee ?? penalRate),
    stages: loan.stages?.filter(({ at }) => !at),
  };
}
