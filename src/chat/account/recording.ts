import { daysBetween } from "../../core/calendar.js";
import { type IsoDate, type Loan, PERIODS_A_YEAR } from "../../core/loan.js";
import { fromMinor, toMinor } from "../../core/money.js";
import { buildSchedule } from "../../core/schedule.js";
import { rowsBy, startDate } from "../../core/timeline.js";
import { rateText } from "../../format/loan.js";
import { money, roundMoney } from "../../format/money.js";
import { dateOf } from "../../format/time.js";
import type { Account } from "../../store/accounts.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { effectOf, prepaying, withEvents } from "./events.js";
import { markPaid } from "./reminders.js";
import { revise } from "./saving.js";
import { rateOn, standingOf } from "./standing.js";
import type { Statement } from "./statements.js";
import { Declined, loanIn, type Result, type Visit } from "./visit.js";

type Of<Kind> = Extract<Statement, { kind: Kind }>;

interface Change {
  loan: Loan;
  headline: string;
  notes: string[];
}

function checkRunning({ name, loan }: SavedLoan, date: IsoDate, today: IsoDate): void {
  if (date < today && date < startDate(loan)) {
    const advice = `If it began earlier, say "${name} started March 2025" first.`;
    throw new Declined("refusal", `${dateOf(date)} is before ${name} began, on ${dateOf(startDate(loan))}.`, advice);
  }
  if (!standingOf({ loan }, date).next) throw new Declined("refusal", `${name} is already repaid by ${dateOf(date)}.`);
}

function prepaid(saved: SavedLoan, statement: Of<"prepaid" | "closed">, today: IsoDate): Change {
  const { name, loan: before } = saved;
  const { date } = statement;
  if (date > today) throw new Declined("refusal", `${dateOf(date)} is still to come. Tell me once you have paid.`);
  checkRunning(saved, date, today);
  const { balance, schedule } = standingOf({ loan: before }, date);
  if (statement.kind === "closed") {
    const loan = withEvents(before, prepaying(fromMinor(balance, schedule.decimals), date));
    return { loan, headline: `Recorded: ${name} was paid off on ${dateOf(date)}`, notes: [] };
  }
  const { amount, keeps } = statement;
  if (toMinor(amount, schedule.decimals) > balance) {
    const owed = `Only ${money(balance, before.currency)} was owed on ${name} on ${dateOf(date)}.`;
    throw new Declined("refusal", owed, `If it is closed, say "I paid off ${name}".`);
  }
  const loan = withEvents(before, { ...prepaying(amount, date), prepaymentKeeps: keeps });
  return {
    loan,
    headline: `Recorded: ${roundMoney(amount, loan.currency)} prepaid on ${name} on ${dateOf(date)}`,
    notes: [`That ${effectOf(before, buildSchedule(loan))}.`],
  };
}

function rate(saved: SavedLoan, { annualRate, date, keeps }: Of<"rate">, today: IsoDate): Change {
  const { name, loan: before } = saved;
  checkRunning(saved, date, today);
  if (Number(annualRate) === Number(rateOn(before, date))) {
    throw new Declined("info", `${name} is already at ${rateText(annualRate)} a year.`);
  }
  const changed = withEvents(before, { rateChanges: [{ after: { date }, annualRate }], rateChangeKeeps: keeps });
  // An EMI that was given belongs to the old rate, which then never applied.
  const isFromStart = rowsBy(before, { date }) === 0 && keeps !== "emi";
  const loan = isFromStart ? { ...changed, instalment: undefined } : changed;
  return {
    loan,
    headline: `Recorded: ${name} is at ${rateText(annualRate)} a year from ${dateOf(date)}`,
    notes: [`That ${effectOf(before, buildSchedule(loan))}.`],
  };
}

function dates({ name, loan }: SavedLoan, { firstDue, wantedDay }: Of<"dates">): Change {
  const day = Number(firstDue.slice(8));
  const short = `That month has only ${day} days, and due dates count from the first one, so each is on day ${day}.`;
  return {
    loan: { ...loan, firstDue, disbursedOn: undefined },
    headline: `Updated ${name}: first payment on ${dateOf(firstDue)}`,
    notes: wantedDay && wantedDay !== day ? [short] : [],
  };
}

/** "I paid scooter" is about the next instalment only in the last quarter of its period. */
function paid(visit: Visit, account: Account, saved: SavedLoan, { amount }: Of<"paid">): Result {
  const { name, loan } = saved;
  const { today } = visit.setting;
  const { next, schedule } = standingOf(saved, today);
  if (!next) throw new Declined("info", `${name} is already repaid.`);
  const gap = amount ? Number(toMinor(amount, schedule.decimals) - next.amount) : 0;
  if (amount && Math.abs(gap) * 100 > Number(next.amount)) {
    const advice = `If it was a prepayment, say "I prepaid ${roundMoney(amount, loan.currency)} on ${name}".`;
    throw new Declined(
      "info",
      `That is not the EMI of ${money(next.amount, loan.currency)}, so I recorded nothing.`,
      advice,
    );
  }
  if (daysBetween(today, next.dueOn) * 4 * PERIODS_A_YEAR[loan.frequency ?? "monthly"] > 365) {
    throw new Declined("info", `I count ${name} as paid up to date. Its next payment is due on ${dateOf(next.dueOn)}.`);
  }
  return markPaid(visit, account, saved, next.dueOn);
}

export function record(visit: Visit, id: string, statement: Statement): Promise<Result> {
  const { today } = visit.setting;
  return visit.store.accounts.change(visit.sender.person, (account) => {
    const saved = loanIn(account, id);
    if (statement.kind === "paid") return paid(visit, account, saved, statement);
    const { loan, headline, notes } =
      statement.kind === "dates"
        ? dates(saved, statement)
        : statement.kind === "rate"
          ? rate(saved, statement, today)
          : prepaid(saved, statement, today);
    return revise(visit, account, saved, loan, headline, notes);
  });
}
