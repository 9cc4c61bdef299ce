import { addOnsAt, mortgageInsuranceOf } from "../core/add-ons.js";
import { extrasOf, largestWithin } from "../core/budget.js";
import { addPeriods, periodsIn } from "../core/calendar.js";
import { aprOf, monthly, penaltiesOf } from "../core/costs.js";
import { decimalsOf } from "../core/currency.js";
import { latenessOf } from "../core/late.js";
import { type Decimal, type IsoDate, type Loan, PERIODS_A_YEAR } from "../core/loan.js";
import { divide, fromMinor, percentOf, sum, toMinor } from "../core/money.js";
import { ifPossible, LIMITS, LoanError } from "../core/problem.js";
import { emiAt, highestEmi } from "../core/regular.js";
import { buildSchedule, type Schedule } from "../core/schedule.js";
import { solveAmount, solveRate, solveTenure } from "../core/solve.js";
import { type Standing, standingOn } from "../core/standing.js";
import { defaultFirstDue, dueDate, moratoriumRows, rowsBy } from "../core/timeline.js";
import type { Draft, Essential } from "../draft/draft.js";
import { rateDecimals } from "../format/loan.js";
import { percent } from "../format/money.js";
import type { Catalogue } from "../language/catalogue.js";
import type { LoanFigures } from "./reply.js";

export const USUAL_INCOME_SHARE = "40";

/** A complete draft, worked out. */
export interface Case {
  say: Catalogue;
  today: IsoDate;
  draft: Draft;
  loan: Loan;
  schedule: Schedule;
  /** The loan before a what-if, or before the event just told. */
  baseline?: Schedule;
  solved?: Essential;
  /** An EMI that was stated beside the other three, in minor units. */
  quote?: bigint;
}

/** The EMI that the income leaves room for, in minor units for each of the loan's periods. */
export function roomFor({ income = "0", existingEmis = "0", incomeShare, currency, frequency }: Draft): bigint {
  const decimals = decimalsOf(currency);
  const room =
    percentOf(toMinor(income, decimals), incomeShare ?? USUAL_INCOME_SHARE) - toMinor(existingEmis, decimals);
  return (room * 12n) / BigInt(PERIODS_A_YEAR[frequency ?? "monthly"]);
}

function untilLastStage({ stages = [], frequency, disbursedOn }: Draft, today: IsoDate): Loan["moratorium"] {
  const dated = { frequency, firstDue: defaultFirstDue({ frequency }, disbursedOn ?? today) };
  const count = Math.max(...stages.map(({ at }) => (at ? rowsBy(dated, at) : 0)));
  return count > 0 ? { length: { count, unit: "instalment" }, interest: "paid" } : undefined;
}

/** The draft without what is only conversation. */
function termsOf(draft: Draft, today: IsoDate): Partial<Loan> & Pick<Loan, "firstDue"> {
  const {
    name,
    isAgreed,
    quotedRate,
    tenureIncludesMoratorium,
    budget,
    income,
    existingEmis,
    incomeShare,
    seeksAmount,
    sought,
    isPayOutRough,
    elapsed,
    repaid,
    ...terms
  } = draft;
  // Repayment cannot begin before the last stage is paid out, so until then only the interest is paid.
  if (terms.stages && !terms.moratorium) terms.moratorium = untilLastStage(terms, today);
  const { tenure, moratorium, frequency } = terms;
  if (tenure && moratorium && tenureIncludesMoratorium) {
    terms.tenure = { count: periodsIn(tenure, frequency) - moratoriumRows(terms), unit: "instalment" };
  }
  if (terms.firstDue) return { ...terms, firstDue: terms.firstDue };
  const firstDue = defaultFirstDue(terms, terms.disbursedOn ?? today);
  // Counted from today, a loan that is partly repaid would seem to end that much too late.
  const gone = elapsed && !terms.disbursedOn ? rowsBy({ ...terms, firstDue }, elapsed) : 0;
  if (gone > LIMITS.years * PERIODS_A_YEAR[frequency ?? "monthly"])
    throw new LoanError({ kind: "limit", limit: "years" });
  return { ...terms, firstDue: gone > 0 ? addPeriods(firstDue, -gone, frequency) : firstDue };
}

/** Solves for whichever of amount, rate, tenure and EMI is lacking. Throws a LoanError if the loan is impossible. */
export function caseOf(say: Catalogue, draft: Draft, askedOn: IsoDate, today = askedOn): Case {
  const { amount, annualRate, tenure, instalment, ...terms } = termsOf(draft, askedOn);
  const decimals = decimalsOf(draft.currency);
  const made = (loan: Loan, more: Partial<Case>): Case => ({
    say,
    today,
    draft,
    loan,
    schedule: buildSchedule(loan),
    ...more,
  });
  if (amount && annualRate && tenure) {
    if (draft.isAgreed && instalment) return made({ ...terms, amount, annualRate, tenure, instalment }, {});
    return made({ ...terms, amount, annualRate, tenure }, instalment ? { quote: toMinor(instalment, decimals) } : {});
  }
  if (annualRate && tenure) {
    const [lacking, limit] = [
      { ...terms, annualRate, tenure },
      instalment ? toMinor(instalment, decimals) : roomFor(draft),
    ];
    // An income or a budget has to cover the extras too.
    const isBare = instalment && instalment !== draft.budget;
    return made(isBare ? solveAmount({ ...lacking, instalment }) : largestWithin(lacking, limit, decimals), {
      solved: "principal",
    });
  }
  if (amount && tenure && instalment)
    return made(solveRate({ ...terms, amount, tenure, instalment }), { solved: "rate" });
  if (amount && annualRate && instalment)
    return made(solveTenure({ ...terms, amount, annualRate, instalment }), { solved: "tenure" });
  throw new Error("A draft that lacks an essential cannot be worked out");
}

/** The same case with other terms. */
export function varied(from: Case, terms: Partial<Loan>): Case {
  const loan = { ...from.loan, ...terms };
  return { say: from.say, today: from.today, draft: { ...from.draft, ...terms }, loan, schedule: buildSchedule(loan) };
}

/** Whether the person gave the loan's dates, so that they mean something. */
export function hasDates({ draft }: Case): boolean {
  return draft.firstDue !== undefined || draft.disbursedOn !== undefined;
}

/** The rows that have fallen due: none for a loan that starts today or later. */
export function passedOf(found: Case): number {
  const { draft, loan, schedule, today } = found;
  const now = hasDates(found) ? { date: today } : draft.elapsed;
  if (!now || ("date" in now && loan.inAdvance && loan.firstDue >= today)) return 0;
  return Math.min(schedule.rows.length, rowsBy(loan, now));
}

/** Where the loan stands today or, if only the time gone is known, that far in. */
export function standingOf(found: Case): Standing {
  const { draft, loan, schedule, today } = found;
  return standingOn(schedule, draft.elapsed && !hasDates(found) ? dueDate(loan, passedOf(found)) : today);
}

/** What is left of a running loan, as a loan of its own. Any other, or one whose payments are not level, is itself. */
export function remainderOf(found: Case): Case {
  const { say, today, loan, schedule } = found;
  const passed = passedOf(found);
  const hasShape = loan.method || loan.balloon || loan.stepUp || loan.accelerated;
  if (passed === 0 || passed < schedule.moratorium || hasShape) return found;
  const { next, balance, annualRate, emi } = standingOf(found);
  if (!next) return found;
  const { currency, frequency, compounding, dayCount } = loan;
  const [amount, instalment] = [fromMinor(balance, schedule.decimals), fromMinor(emi, schedule.decimals)];
  const rest = { currency, frequency, compounding, dayCount, amount, annualRate, instalment, firstDue: next.dueOn };
  return ifPossible(() => caseOf(say, rest, today)) ?? found;
}

/** All EMIs, with the tax, insurance and dues beside this one, as a percentage of monthly income. */
export function incomeShareOf(
  found: Case,
  extras = extrasOf(found.schedule, passedOf(found) + 1),
): Decimal | undefined {
  const { draft, loan, schedule } = found;
  const income = toMinor(draft.income ?? "0", schedule.decimals);
  if (income <= 0n) return undefined;
  const yearly = (emiAt(schedule, passedOf(found) + 1) + extras) * BigInt(PERIODS_A_YEAR[loan.frequency ?? "monthly"]);
  return fromMinor(
    divide((yearly + 12n * toMinor(draft.existingEmis ?? "0", schedule.decimals)) * 10_000n, 12n * income),
    2,
  );
}

const plainPercent = (value: number): Decimal =>
  value < 1e21 ? value.toFixed(4) : BigInt(Math.min(value, Number.MAX_VALUE)).toString();

/** The figures that only some loans have. */
function termFigures({ loan, schedule, today }: Case): Partial<LoanFigures> {
  const plain = (minor: bigint): Decimal => fromMinor(minor, schedule.decimals);
  const [highest, insurance, late] = [highestEmi(schedule), mortgageInsuranceOf(schedule), latenessOf(schedule, today)];
  const figures: Partial<LoanFigures> = {};
  if (highest) figures.highestEmi = plain(highest.emi);
  if (loan.addOns?.length)
    figures.monthlyTotal = plain(monthly(schedule.emi, loan) + addOnsAt(schedule, schedule.moratorium + 1));
  if (insurance) figures.mortgageInsurancePayments = insurance.rows.length;
  if (late.length > 0) figures.lateCharge = plain(sum(late.map(({ interest, fee }) => interest + fee)));
  if (loan.prepayments && (loan.prepaymentPenalty || loan.allowance))
    figures.penalty = plain(sum(penaltiesOf(schedule)));
  return figures;
}

export function figuresOf(found: Case): LoanFigures {
  const { draft, loan, schedule, quote } = found;
  const plain = (minor: bigint): Decimal => fromMinor(minor, schedule.decimals);
  const { nominal, effective } = aprOf(schedule);
  return {
    name: draft.name,
    currency: loan.currency,
    principal: plain(schedule.principal),
    annualRate:
      found.solved === "rate"
        ? Number(loan.annualRate).toFixed(4)
        : percent(loan.annualRate, rateDecimals(loan.annualRate)).slice(0, -1),
    payments: schedule.payments,
    emi: plain(schedule.emi),
    lastPayment: plain(schedule.lastPayment),
    totalInterest: plain(schedule.totalInterest),
    totalPaid: plain(schedule.totalPaid),
    apr: plainPercent(nominal),
    effectiveApr: plainPercent(effective),
    firstDue: loan.firstDue,
    quotedEmi: quote === undefined ? undefined : plain(quote),
    incomeShare: incomeShareOf(found, 0n),
    totalIncomeShare: loan.addOns?.length ? incomeShareOf(found) : undefined,
    ...termFigures(found),
  };
}
