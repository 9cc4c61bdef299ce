import { extrasOf } from "../../core/budget.js";
import { periodsIn } from "../../core/calendar.js";
import { type Loan, PERIODS_A_YEAR } from "../../core/loan.js";
import { distance, divide, fromMinor } from "../../core/money.js";
import { planOf } from "../../core/plan.js";
import { ifPossible } from "../../core/problem.js";
import { interestForDays } from "../../core/rate.js";
import { emiAt, emiSteps, eventSteps } from "../../core/regular.js";
import { emiOf, solveAmount, solveRate } from "../../core/solve.js";
import { brokenPeriodDays } from "../../core/timeline.js";
import { type Case, passedOf, standingOf } from "../case.js";
import type { Reply } from "../reply.js";
import { answerOf } from "./frame.js";
import { instalments, money, paymentsOf, perPeriod, present, roundMoney } from "./phrases.js";

const MULTIPLES = [5n, 10n, 25n, 50n, 100n, 500n, 1000n];
const MOST_ODD_DAYS = 45;

/** Other conventions, each of which gives the quoted EMI. */
function conventionsOf(found: Case, gives: (terms: Partial<Loan>) => boolean): (string | false | undefined)[] {
  const { say, loan } = found;
  const { causes } = say.answers;
  const count = periodsIn(loan.tenure, loan.frequency);
  const days = brokenPeriodDays(loan);
  const onRealDays = (["actual/365", "actual/360", "actual/actual"] as const).find((dayCount) => gives({ dayCount }));
  return [
    gives({ method: "flat" }) && causes.flat,
    gives({ method: undefined }) && causes.reducing,
    gives({ inAdvance: true }) && causes.inAdvance,
    onRealDays && causes.dayCount(onRealDays),
    loan.dayCount && gives({ dayCount: undefined }) && causes.equalMonths,
    gives({ compounding: "yearly" }) && causes.effective,
    gives({ compounding: "halfYearly" }) && causes.halfYearly,
    PERIODS_A_YEAR[loan.frequency ?? "monthly"] > 12 && gives({ accelerated: true }) && causes.accelerated,
    days > 0 && gives({ oddDaysAdded: true }) && causes.oddDays(say.time.days(days)),
    ...[-12, -1, 1, 12].map((more) => gives({ tenure: instalments(count + more) }) && paymentsOf(found, count + more)),
  ];
}

/** Sums that, added to the loan, give the quoted EMI. */
function additionsOf(found: Case, quote: bigint, unit: bigint): (string | false)[] {
  const { say, loan, schedule } = found;
  const { principal, emi, decimals } = schedule;
  if (quote <= emi) return [];
  const larger = ifPossible(() => planOf(solveAmount({ ...loan, instalment: fromMinor(quote, decimals) })));
  const added = larger ? larger.principal - principal : 0n;
  const daily = interestForDays(principal, loan.annualRate, 1);
  const days = daily > 0n && added > 0n && !loan.disbursedOn && !loan.method ? Number(divide(added, daily)) : 0;
  // The odd days are a cause only if a whole number of them gives the figure as closely as it was quoted.
  const miss = distance(interestForDays(principal, loan.annualRate, days), added) * emi;
  const fits = days > 0 && days <= MOST_ODD_DAYS && miss <= (quote % unit === 0n ? unit : 2n) * principal;
  return [
    fits && say.answers.causes.oddDays(say.time.days(days)),
    added >= unit && added * 5n < principal && say.answers.causes.fees(roundMoney(found, (added / unit) * unit)),
  ];
}

function causesOf(found: Case, quote: bigint, unit: bigint): string[] {
  const { say, loan, schedule } = found;
  const gives = (terms: Partial<Loan>): boolean =>
    distance(ifPossible(() => emiOf({ ...loan, ...terms })) ?? 0n, quote) < unit;
  const step = MULTIPLES.find(
    (size) => quote % (size * unit) === 0n && distance(quote, schedule.emi) < size * unit && size * unit * 50n < quote,
  );
  return present([
    ...conventionsOf(found, gives),
    step !== undefined && say.answers.causes.rounding(say.number(String(step))),
    ...additionsOf(found, quote, unit),
  ]);
}

/** A quote that is nearer to the monthly total than to the EMI is one of that total. */
function checkTotal(found: Case, quote: bigint, unit: bigint): Reply | undefined {
  const { say, schedule } = found;
  const { answers } = say;
  const row = Math.max(passedOf(found), schedule.moratorium) + 1;
  const [emi, extras] = [emiAt(schedule, row), extrasOf(schedule, row)];
  if (extras === 0n || 2n * (quote - emi) <= extras) return undefined;
  const change = quote - emi - extras;
  const isNear = distance(change, 0n) < unit;
  const verdict = isNear ? answers.quoteRounded : change > 0n ? answers.quoteHigh : answers.quoteLow;
  return answerOf(found, verdict(roundMoney(found, quote), money(found, emi + extras)), {
    facts: [!isNear && [say.figures.gapEach, { change }]],
    notes: [say.decisions.countsExtras(perPeriod(found, extras))],
  });
}

/** Checks the EMI that a lender gave, which may be one that the loan's events lead to. */
export function checkQuote(found: Case, quote: bigint): Reply {
  const { say, loan, schedule } = found;
  const { answers, figures } = say;
  const unit = 10n ** BigInt(schedule.decimals);
  const ofTotal = checkTotal(found, quote, unit);
  if (ofTotal) return ofTotal;
  const quoted = roundMoney(found, quote);
  const steps: { emi: bigint }[] = schedule.changes.length > 0 ? emiSteps(schedule) : [schedule];
  const match = steps.find(({ emi }) => distance(quote, emi) <= (quote % unit === 0n && unit > 1n ? unit - 1n : 1n));
  if (match?.emi === quote) return answerOf(found, answers.quoteRight(quoted));
  if (match) return answerOf(found, answers.quoteRounded(quoted, money(found, match.emi)));
  // After its events, the quote is of the EMI that they have led to, which no other convention is tried on.
  if (eventSteps(schedule).length > 0) {
    const nearest = steps.reduce((best, step) => (distance(step.emi, quote) < distance(best.emi, quote) ? step : best));
    const { emi } = passedOf(found) > 0 ? standingOf(found) : nearest;
    const headline = (quote > emi ? answers.quoteHigh : answers.quoteLow)(quoted, money(found, emi));
    return answerOf(found, headline, { facts: [[figures.gapEach, { change: quote - emi }]], notes: [answers.noCause] });
  }
  const implied = ifPossible(() => solveRate({ ...loan, instalment: fromMinor(quote, schedule.decimals) }).annualRate);
  const causes = causesOf(found, quote, unit);
  const change = quote - schedule.emi;
  return answerOf(found, (change > 0n ? answers.quoteHigh : answers.quoteLow)(quoted, money(found, schedule.emi)), {
    facts: [
      [figures.gapEach, { change }],
      [figures.gapInAll, { change: change * BigInt(schedule.payments) }],
      implied !== undefined && [figures.impliedRate, say.percent(implied, 2)],
    ],
    notes: [causes.length > 0 ? answers.couldComeFrom(causes) : answers.noCause],
  });
}
