import { daysBetween } from "../../core/calendar.js";
import { balanceAfter, penaltyOn } from "../../core/costs.js";
import type { Moment } from "../../core/loan.js";
import { fromMinor, sum } from "../../core/money.js";
import { interestForDays } from "../../core/rate.js";
import { emiAt, rateOfRow } from "../../core/regular.js";
import type { Row } from "../../core/schedule.js";
import { standingOn } from "../../core/standing.js";
import { dueDate, rowFor, rowsBy } from "../../core/timeline.js";
import { byYear, type YearKind } from "../../core/years.js";
import { momentOf, spanOf } from "../../language/time.js";
import { type Case, hasDates, passedOf } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { facts } from "../table.js";
import { answerOf } from "./frame.js";
import { money, paymentsOf, present } from "./phrases.js";

function flatNote({ say, loan }: Case): string | false {
  return loan.method === "flat" && !loan.ruleOf78 && say.answers.flatSplit;
}

/** What a balance bears from the last due date to the day of closing. */
function daysInterest(found: Case, at: Moment, balance: bigint, others: bigint): string | undefined {
  const { say, loan, schedule } = found;
  const row = rowsBy(loan, at);
  const days = "date" in at && row > 0 && loan.method !== "flat" ? daysBetween(dueDate(loan, row), at.date) : 0;
  if (days <= 0) return undefined;
  const interest = interestForDays(balance, rateOfRow(schedule, row + 1), days);
  return say.answers.daysInterest(
    say.time.days(days),
    money(found, interest),
    money(found, balance + others + interest),
  );
}

export function balance(found: Case, at: Moment, isClosing: boolean): Reply {
  const { say, loan, schedule } = found;
  const { answers, figures } = say;
  const count = Math.min(schedule.rows.length, rowsBy(loan, at));
  const past = schedule.rows.slice(0, count);
  const standing = "date" in at ? standingOn(schedule, at.date) : undefined;
  const [left, overdue] = [standing?.balance ?? balanceAfter(schedule, count), standing?.overdue ?? 0n];
  const closes = isClosing && left > 0n;
  const penalty = closes ? penaltyOn(schedule, count, left) : 0n;
  const toCome = schedule.rows.slice(count).filter((row) => row.payment > 0n).length;
  const interestPaid = sum(past.map((row) => row.interest));
  const [owed, when] = [money(found, left + overdue + penalty), momentOf(say, at)];
  return answerOf(found, closes ? answers.closing(when, owed) : answers.owe(owed, when), {
    table: facts(
      say,
      [
        penalty + overdue > 0n && [figures.balance, left],
        overdue > 0n && [figures.overdue, overdue],
        penalty > 0n && [figures.penalty, penalty],
        [figures.emi, standing?.emi ?? emiAt(schedule, count + 1)],
        [figures.paidByThen, standing?.paidSoFar ?? sum(past.map((row) => row.payment))],
        [figures.interestByThen, interestPaid],
        [closes ? figures.interestSaved : figures.interestToCome, schedule.totalInterest - interestPaid],
        [figures.paymentsLeft, String(standing && !standing.next ? 0 : toCome)],
      ],
      loan.currency,
    ),
    notes: present([
      flatNote(found),
      closes && (penalty > 0n ? answers.closingAddsDays : answers.closingAddsCharge),
      closes && daysInterest(found, at, left, overdue + penalty),
    ]),
    figures: { balance: fromMinor(left + overdue, schedule.decimals) },
  });
}

/** The interest and principal of some rows. `isByDate` if the calendar chose them. */
function interestOf(found: Case, rows: Row[], isByDate: boolean, headline: (amount: string) => string): Reply {
  const { say, loan, schedule } = found;
  const date = (row: number): string => say.date(dueDate(loan, row));
  const [first, last] = [rows[0]?.number, rows.at(-1)?.number];
  if (!first || !last) return replyOf("refusal", say.refusals.noneDue(date(1), date(schedule.rows.length)));
  const interest = sum(rows.map((row) => row.interest));
  const due = rows.slice(0, Math.max(0, passedOf(found) - first + 1));
  return answerOf(found, headline(money(found, interest)), {
    table: facts(
      say,
      [
        [say.figures.principalThen, sum(rows.map((row) => row.principal))],
        schedule.rows.slice(0, first - 1).every((row) => row.payment === 0n) && [
          say.figures.paidByThen,
          sum(rows.map((row) => row.payment)),
        ],
        [say.figures.owedAfter, balanceAfter(schedule, last)],
        [say.figures.emi, emiAt(schedule, last)],
        [say.figures.totalInterest, schedule.totalInterest],
      ],
      loan.currency,
    ),
    notes: present([
      isByDate && say.answers.dueBetween(paymentsOf(found, rows.length), date(first), date(last)),
      due.length > 0 &&
        due.length < rows.length &&
        say.answers.dueSoFar(money(found, sum(due.map((row) => row.interest))), paymentsOf(found, due.length)),
      isByDate && !hasDates(found) && say.answers.assumedStart(say.date(loan.firstDue)),
      flatNote(found),
    ]),
    figures: { periodInterest: fromMinor(interest, schedule.decimals) },
  });
}

export function interestIn(found: Case, from: Moment, to: Moment): Reply {
  const { say, loan, schedule } = found;
  const { answers } = say;
  const [first, last] = ["date" in from ? rowFor(loan, from) - 1 : rowsBy(loan, from), rowsBy(loan, to)];
  return interestOf(found, schedule.rows.slice(first, last), "date" in from || "date" in to, (amount) => {
    if ("count" in to && "count" in from && to.unit === "month" && to.count - from.count === 12 && to.count % 12 === 0)
      return answers.interestInYear.loan(String(to.count / 12), amount);
    // Payments are numbered from the first that is made.
    const unpaid = "unit" in to && to.unit === "instalment" ? last - to.count : 0;
    if (first > unpaid)
      return answers.interestInPayments(first + 1 - unpaid, Math.min(last, schedule.rows.length) - unpaid, amount);
    if ("date" in to) return answers.interestBy(say.date(to.date), amount);
    return answers.interestInFirst(to.unit === "instalment" ? paymentsOf(found, to.count) : spanOf(say, to), amount);
  });
}

export function yearInterest(found: Case, kind: YearKind, year: number): Reply {
  const rows = byYear(found.schedule, kind).find(({ number }) => number === year)?.rows ?? [];
  const name = kind === "financial" ? `${year}-${String(year + 1).slice(2)}` : String(year);
  return interestOf(found, rows, kind !== "loan", (amount) => found.say.answers.interestInYear[kind](name, amount));
}
