import { addOnsAt } from "../../core/add-ons.js";
import { periodsIn } from "../../core/calendar.js";
import { monthly, sideCosts } from "../../core/costs.js";
import { distance, sum } from "../../core/money.js";
import { salesTaxOf } from "../../core/plan.js";
import { emiAt, eventSteps, highestEmi } from "../../core/regular.js";
import { endOf } from "../../core/standing.js";
import { dueDate } from "../../core/timeline.js";
import { aprText, loanLine } from "../../language/loan.js";
import { termLines } from "../../language/term-lines.js";
import { buttonsOf } from "../actions.js";
import { type Case, figuresOf, hasDates, passedOf, standingOf } from "../case.js";
import { type LoanFigures, type Reply, replyOf } from "../reply.js";
import { type Fact, facts } from "../table.js";
import { ruleNotes } from "./notes.js";
import { money, roundMoney } from "./phrases.js";

export const MOST_EVENTS_LISTED = 4;
const MOST_STEPS = 5;
const QUOTED_PER = {
  day: "daily",
  week: "weekly",
  fortnight: "fortnightly",
  month: "monthly",
  quarter: "quarterly",
} as const;

type Facts = (Fact | false | undefined)[];

function mainButtons({ say, loan }: Case): Reply["buttons"] {
  const buttons = buttonsOf(say);
  return [
    [buttons.schedule, buttons.chart, buttons.tenures],
    [...(loan.method === "flat" ? [] : [buttons.prepay]), buttons.working, buttons.adjust],
  ];
}

/** What was understood: the loan as agreed, then each of its terms. */
export function understood({ say, draft, loan, schedule, solved }: Case): string[] {
  const quoted = solved === "rate" ? undefined : draft.quotedRate;
  const rate = quoted && say.time.per[QUOTED_PER[quoted.per]](say.percent(quoted.percent));
  return [
    loanLine(say, schedule, periodsIn(loan.tenure, loan.frequency), rate),
    ...termLines(say, loan, MOST_EVENTS_LISTED),
  ];
}

/** The EMI, unless the headline gives it, and each that events lead to. */
function emiFacts(found: Case, headline: string): Facts {
  const { say, loan, schedule } = found;
  const { figures } = say;
  const steps = eventSteps(schedule);
  const isShown = (emi: bigint): boolean => headline.includes(money(found, emi));
  const label = loan.method === "equalPrincipal" ? figures.firstPayment : steps[0] ? figures.firstEmi : figures.emi;
  const listed = steps.length > MOST_STEPS ? [...steps.slice(0, 2), ...steps.slice(-2)] : steps;
  const highest = steps.length > MOST_STEPS ? highestEmi(schedule) : undefined;
  return [
    !isShown(schedule.emi) && [label, schedule.emi],
    ...(steps.length === 1 && [schedule, ...steps].every(({ emi }) => isShown(emi)) ? [] : listed).map(
      ({ row, emi }): Fact => [
        hasDates(found) ? figures.emiFromMonth(say.month(dueDate(loan, row))) : figures.emiFromNumber(row),
        emi,
      ],
    ),
    highest && [figures.highestEmi, highest.emi],
  ];
}

function totals(found: Case): Facts {
  const { say, loan, schedule } = found;
  const { figures } = say;
  const { rows, moratorium, lastPayment } = schedule;
  const { brokenPeriod, penalty, interestTax } = sideCosts(schedule);
  const passed = passedOf(found);
  const isRunning = passed > 0 && passed < rows.length;
  const row = isRunning ? Math.max(passed, moratorium) + 1 : moratorium + 1;
  const addOns = addOnsAt(schedule, row);
  const fees = schedule.upfrontFees + schedule.financedFees;
  const outside = schedule.upfrontFees + interestTax + penalty + brokenPeriod;
  const standing = isRunning ? standingOf(found) : undefined;
  return [
    !loan.stages && loan.moratorium?.interest === "paid" && rows[0] && [figures.interestOnly, rows[0].interest],
    loan.stages && [figures.buildInterest, sum(rows.slice(0, moratorium).map(({ interest }) => interest))],
    schedule.payments !== periodsIn(loan.tenure, loan.frequency) && [figures.payments, String(schedule.payments)],
    distance(lastPayment, schedule.emi) * 100n > schedule.emi &&
      (loan.balloon !== undefined || (schedule.changes.length === 0 && !loan.prepayments)) && [
        figures.lastPayment,
        lastPayment,
      ],
    addOns > 0n && [figures.extras, addOns],
    addOns > 0n && [figures.monthlyTotal, monthly(emiAt(schedule, row), loan) + addOns],
    standing && [figures.owedToday, standing.balance + standing.overdue],
    schedule.financedFees > 0n && [figures.financed, schedule.principal + schedule.financedFees],
    [figures.totalInterest, schedule.totalInterest],
    [figures.totalPaid, schedule.totalPaid],
    fees > 0n && [figures.fees, fees],
    interestTax > 0n && [figures.interestTax, interestTax],
    penalty > 0n && [figures.penalty, penalty],
    brokenPeriod > 0n && [figures.brokenPeriod, brokenPeriod],
    outside > 0n && [figures.allIn, schedule.totalPaid + outside],
    loan.salesTax && [figures.salesTax, salesTaxOf(loan, schedule.decimals)],
    (fees > 0n || loan.method === "flat") && [figures.apr, aprText(say, schedule)],
    hasDates(found) && [figures.firstDue, say.date(loan.firstDue)],
    hasDates(found) && [figures.lastDue, say.date(endOf(schedule))],
  ];
}

/** A stated EMI must not vanish from a reply that is about something else. */
function unchecked(found: Case, headline: string): string[] {
  if (found.quote === undefined) return [];
  const quoted = roundMoney(found, found.quote);
  return headline.includes(quoted) ? [] : [found.say.answers.quoteUnused(quoted, money(found, found.schedule.emi))];
}

export interface Parts {
  /** Shown above the totals. */
  facts?: Facts;
  /** In place of the totals. */
  table?: string[];
  notes?: string[];
  buttons?: Reply["buttons"];
  /** Those that the question asked for. */
  figures?: Partial<LoanFigures>;
}

/** An answer about one loan: the headline, what was understood, the totals and the rules behind them. */
export function answerOf(found: Case, headline: string, parts: Parts = {}): Reply {
  const { say, loan } = found;
  const asNote = say.answers.asNote(headline);
  return replyOf("answer", headline, {
    lines: understood(found),
    table:
      parts.table ??
      facts(say, [...(parts.facts ?? []), ...emiFacts(found, headline), ...totals(found)], loan.currency),
    notes: [...(parts.notes ?? []), ...unchecked(found, headline), ...ruleNotes(found)].filter(
      (note) => note !== asNote,
    ),
    buttons: parts.buttons ?? mainButtons(found),
    loans: [{ ...figuresOf(found), ...parts.figures }],
    subjects: [{ name: found.draft.name, loan }],
  });
}
