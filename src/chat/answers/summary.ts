import { periodsIn } from "../../core/calendar.js";
import { monthly, sideCosts } from "../../core/costs.js";
import type { Loan } from "../../core/loan.js";
import { distance, percentOf } from "../../core/money.js";
import { ifPossible } from "../../core/problem.js";
import type { Schedule } from "../../core/schedule.js";
import { brokenPeriodDays, dueDate } from "../../core/timeline.js";
import { aprText, loanLine, rateText, termLines } from "../../format/loan.js";
import { money, percent, roundMoney } from "../../format/money.js";
import { dateOf, periodName, plural, spanOf } from "../../format/time.js";
import { BUTTONS } from "../actions.js";
import { type Case, figuresOf, varied } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { type Fact, facts } from "../table.js";

function mainButtons({ method }: Loan): Reply["buttons"] {
  return [
    [BUTTONS.schedule, BUTTONS.chart, BUTTONS.tenures],
    [...(method === "flat" ? [] : [BUTTONS.prepay]), BUTTONS.working, BUTTONS.adjust],
  ];
}

/** "20,871.21 a month". */
export function perPeriod({ loan }: Pick<Schedule, "loan">, amount: bigint): string {
  return `${money(amount, loan.currency)} a ${periodName(loan.frequency)}`;
}

/** So many of the loan's periods, as a length of time. */
export function timeOf({ loan }: Pick<Schedule, "loan">, periods: number): string {
  return spanOf({ count: periods, unit: "instalment" }, loan.frequency);
}

/** "4y6m", for a table. */
export function briefly(time: string): string {
  return time.replace(/ (\w)\w+ ?/g, "$1");
}

export function endDate({ loan, rows }: Schedule): string {
  return dateOf(dueDate(loan, rows.length));
}

/** What was understood: the loan as agreed, then each of its terms. */
export function understood(found: Case): string[] {
  const { draft, loan, schedule } = found;
  const quoted =
    draft.quotedRate && found.solved !== "rate"
      ? `${percent(draft.quotedRate.percent)} a ${draft.quotedRate.per}`
      : undefined;
  return [loanLine(schedule, periodsIn(loan.tenure, loan.frequency), quoted), ...termLines(schedule)];
}

function isUnlike(last: bigint, emi: bigint): boolean {
  return distance(last, emi) * 100n > emi;
}

export function totals({ draft, loan, schedule }: Case): (Fact | false | undefined)[] {
  const { brokenPeriod, penalty, interestTax, monthlyAddOns } = sideCosts(schedule);
  const fees = schedule.upfrontFees + schedule.financedFees;
  const outside = schedule.upfrontFees + interestTax + penalty + brokenPeriod;
  const [opening] = schedule.rows;

  const hasDates = draft.firstDue !== undefined || draft.disbursedOn !== undefined;
  return [
    loan.moratorium?.interest === "paid" && opening && ["Interest only", opening.interest],
    schedule.payments !== periodsIn(loan.tenure, loan.frequency) && ["Payments", String(schedule.payments)],
    isUnlike(schedule.lastPayment, schedule.emi) &&
      (loan.balloon !== undefined || (!loan.rateChanges && !loan.prepayments)) && [
        "Last payment",
        schedule.lastPayment,
      ],
    monthlyAddOns > 0n && ["Extras a month", monthlyAddOns],
    monthlyAddOns > 0n && ["Monthly total", monthly(schedule.emi, loan) + monthlyAddOns],
    ["Total interest", schedule.totalInterest],
    ["Total paid", schedule.totalPaid],
    fees > 0n && ["Fees", fees],
    interestTax > 0n && ["Tax on interest", interestTax],
    penalty > 0n && ["Penalty", penalty],
    brokenPeriod > 0n && ["Broken period", brokenPeriod],
    outside > 0n && ["All in", schedule.totalPaid + outside],
    (fees > 0n || loan.method === "flat") && ["APR", aprText(schedule)],
    hasDates && ["First due", dateOf(loan.firstDue)],
    hasDates && ["Last due", endDate(schedule)],
  ];
}

function cautions({ loan, schedule }: Case): string[] {
  const first = schedule.rows[schedule.moratorium];
  const days = brokenPeriodDays(loan);
  const notes = [
    loan.method === "flat" &&
      `${rateText(loan.annualRate)} flat costs the same as ${aprText(schedule)} on a reducing balance${loan.fees ? ", fees included" : ""}.`,
    first &&
      loan.interestTaxPercent &&
      first.interest > 0n &&
      `Tax adds ${money(percentOf(first.interest, loan.interestTaxPercent), loan.currency)} to the first payment, and less to each one after.`,
    loan.noCost &&
      loan.annualRate === "0" &&
      "The bank usually still charges interest, which the seller pays and you are taxed on. Tell me the bank's rate to see that.",
    days > 0 && `The broken period is the ${plural(days, "day")} before the first period, charged apart from the EMIs.`,
    schedule.prepaymentCapped &&
      loan.prepayments?.some(({ every }) => !every) &&
      `The prepayment is more than is owed by then, so it is capped at ${money(schedule.rows.at(-1)?.prepaid ?? 0n, loan.currency)}.`,
  ];
  return notes.filter((note): note is string => Boolean(note));
}

/** A stated EMI must not vanish from a reply that is about something else. */
function unchecked({ loan, schedule, quote }: Case, headline: string): string[] {
  if (quote === undefined) return [];
  const quoted = roundMoney(quote, loan.currency);
  return headline.includes(quoted)
    ? []
    : [`You gave an EMI of ${quoted}; these figures use ${money(schedule.emi, loan.currency)}.`];
}

export interface Parts {
  /** Shown above the totals. */
  facts?: (Fact | false | undefined)[];
  /** In place of the totals. */
  table?: string[];
  notes?: string[];
  buttons?: Reply["buttons"];
}

/** An answer about one loan. The EMI joins the totals unless the headline gives it. */
export function answerOf(found: Case, headline: string, parts: Parts = {}): Reply {
  const { loan, schedule } = found;
  const emi: Fact | false = !headline.includes(money(schedule.emi, loan.currency)) && [
    loan.method === "equalPrincipal" ? "First payment" : "EMI",
    schedule.emi,
  ];
  return replyOf("answer", headline, {
    lines: understood(found),
    table: parts.table ?? facts([...(parts.facts ?? []), emi, ...totals(found)], loan.currency),
    notes: [...(parts.notes ?? []), ...unchecked(found, headline), ...cautions(found)],
    buttons: parts.buttons ?? mainButtons(loan),
    loans: [figuresOf(found)],
    subjects: [{ name: found.draft.name, loan }],
  });
}

function emiHeadline({ loan, schedule }: Case): string {
  if (schedule.payments === 0) return "The loan is cleared before the first EMI";
  const emi = perPeriod(schedule, schedule.emi);
  if (loan.method === "equalPrincipal")
    return `First payment ${money(schedule.emi, loan.currency)}, falling to ${money(schedule.lastPayment, loan.currency)}`;
  if (loan.stepUp) return `EMI starts at ${emi}`;
  return loan.moratorium ? `EMI ${emi}, after the first ${timeOf(schedule, schedule.moratorium)}` : `EMI ${emi}`;
}

function solvedHeadline({ loan, schedule, solved }: Case): string {
  if (solved === "principal") return `You can borrow ${money(schedule.principal, loan.currency)}`;
  if (solved === "tenure")
    return `It takes ${timeOf(schedule, schedule.payments)} (${plural(schedule.payments, "payment")})`;
  const monthly =
    Number(loan.annualRate) > 24 && !loan.frequency ? ` (${percent(Number(loan.annualRate) / 12, 2)} a month)` : "";
  return `The rate is ${percent(loan.annualRate, 2)} a year${loan.method === "flat" ? " flat" : ""}${monthly}`;
}

/** The EMI or, if that was given, the value that was solved for. */
export function summary(found: Case): Reply {
  const { loan, schedule } = found;
  const endsEarly = loan.accelerated || loan.stepUp?.keeps === "emi";
  const usual = endsEarly
    ? ifPossible(() => varied(found, { stepUp: undefined, accelerated: undefined }).schedule)
    : undefined;
  const notes = usual
    ? [
        `It ends in ${timeOf(schedule, schedule.payments)} and saves ${money(usual.totalInterest - schedule.totalInterest, loan.currency)} of interest.`,
      ]
    : [];
  if (found.solved === "principal" && schedule.downPayment > 0n)
    notes.push(`With the down payment, that buys up to ${roundMoney(loan.amount, loan.currency)}.`);
  return answerOf(found, found.solved ? solvedHeadline(found) : emiHeadline(found), { notes });
}

/** Leads with one of the totals. */
export function leadWith(found: Case, figure: "totalInterest" | "totalPaid" | "apr" | "lastDate"): Reply {
  const { loan, schedule } = found;
  const headlines = {
    totalInterest: (): string => `Total interest ${money(schedule.totalInterest, loan.currency)}`,
    totalPaid: (): string => `Total paid ${money(schedule.totalPaid, loan.currency)}`,
    apr: (): string => `APR ${aprText(schedule)}`,
    lastDate: (): string => `Last payment on ${endDate(schedule)}, after ${timeOf(schedule, schedule.rows.length)}`,
  };
  return answerOf(found, headlines[figure](), {
    notes: loan.stepUp || loan.accelerated ? summary(found).notes.slice(0, 1) : [],
  });
}
