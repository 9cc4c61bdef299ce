import { extrasOf, largestWithin, leastDownWithin } from "../../core/budget.js";
import { periodsIn } from "../../core/calendar.js";
import { sum, toMinor } from "../../core/money.js";
import { salesTaxOf } from "../../core/plan.js";
import { ifPossible } from "../../core/problem.js";
import { emiAt } from "../../core/regular.js";
import { buildSchedule } from "../../core/schedule.js";
import { type Case, incomeShareOf, passedOf, roomFor, USUAL_INCOME_SHARE, varied } from "../case.js";
import type { Reply } from "../reply.js";
import { facts } from "../table.js";
import { answerOf } from "./frame.js";
import { money, perPeriod, present, roundMoney } from "./phrases.js";

const RISKY_SHARE = 50;
// A loan this long is most likely for a home.
const HOME_MONTHS = 120;

function largestLoan({ loan, schedule }: Case, limit: bigint): bigint | undefined {
  return limit > 0n
    ? ifPossible(() => buildSchedule(largestWithin(loan, limit, schedule.decimals)).principal)
    : undefined;
}

export function extrasNote(found: Case, areCounted = true): string | undefined {
  const { say, loan, schedule } = found;
  const extras = extrasOf(schedule, passedOf(found) + 1);
  if (extras > 0n && areCounted) return say.decisions.countsExtras(perPeriod(found, extras));
  const isHome = loan.addOns?.length || (loan.tenure.unit !== "week" && periodsIn(loan.tenure) >= HOME_MONTHS);
  return isHome ? say.decisions.extrasNotCounted : undefined;
}

/** The next payment, with its extras. */
function outlayOf(found: Case): bigint {
  const row = Math.max(passedOf(found), found.schedule.moratorium) + 1;
  return emiAt(found.schedule, row) + extrasOf(found.schedule, row);
}

export function budgetOf({ draft, schedule }: Case): bigint | undefined {
  return draft.budget ? toMinor(draft.budget, schedule.decimals) : undefined;
}

export function budgetLine(found: Case, budget: bigint): string {
  const { decisions } = found.say;
  const [outlay, limit] = [outlayOf(found), roundMoney(found, budget)];
  if (found.loan.addOns && !found.loan.frequency)
    return (outlay <= budget ? decisions.totalWithinBudget : decisions.totalOverBudget)(money(found, outlay), limit);
  return (outlay <= budget ? decisions.withinBudget : decisions.overBudget)(perPeriod(found, outlay), limit);
}

/** "I can pay 25,000", beside a complete loan. */
export function withinBudget(found: Case, budget: bigint): Reply {
  const most = largestLoan(found, budget);
  return answerOf({ ...found, quote: undefined }, budgetLine(found, budget), {
    notes: present([most ? found.say.decisions.budgetRepays(money(found, most)) : undefined, extrasNote(found)]),
  });
}

/** The loan with the least down payment that meets its budget. Once it has begun, it is too late for one. */
export function withDownFor(found: Case): Case | undefined {
  const budget = budgetOf(found);
  if (!budget || passedOf(found) > 0) return undefined;
  return ifPossible(() => varied(found, { downPayments: leastDownWithin(found.loan, budget) }));
}

/** "How much do I need to put down to pay 525?" */
export function downFor(found: Case, budget: bigint): Reply {
  const { say, schedule } = found;
  const { decisions } = say;
  const needed = withDownFor(found);
  if (passedOf(found) > 0 || needed?.schedule.downPayment === 0n) return withinBudget(found, budget);
  if (!needed)
    return answerOf(found, decisions.noDownFits(roundMoney(found, budget)), { notes: present([extrasNote(found)]) });
  const [down, now] = [needed.schedule.downPayment, schedule.downPayment];
  const putDown = decisions.putDown(roundMoney(found, down), perPeriod(found, outlayOf(needed)));
  if (down <= now) return answerOf(found, budgetLine(found, budget), { notes: [say.answers.asNote(putDown)] });
  const more = now > 0n && decisions.moreDown(roundMoney(found, down - now), roundMoney(found, now));
  return answerOf(needed, putDown, {
    notes: present([more, extrasNote(needed), say.talk.whatIf]),
    buttons: [[{ label: say.talk.buttons.makeReal, data: "real" }]],
  });
}

/** "Cash to close". */
export function cashAtStart(found: Case): Reply {
  const { say, loan, schedule } = found;
  const { downPayment, upfrontFees, decimals, emi } = schedule;
  const parts: [string, bigint][] = [
    [say.figures.downPayment, downPayment],
    [say.figures.fees, upfrontFees],
    [say.figures.salesTax, loan.salesTax?.upfront ? salesTaxOf(loan, decimals) : 0n],
    [say.figures.firstPayment, loan.inAdvance ? emi : 0n],
  ];
  const due = parts.filter(([, amount]) => amount > 0n);
  return answerOf(found, say.decisions.cashNeeded(money(found, sum(due.map(([, amount]) => amount)))), {
    table: facts(say, due, loan.currency),
    notes: [say.decisions.onlyToldCosts],
  });
}

function verdictOf(found: Case, limit: number): string {
  const { say, draft } = found;
  const { verdicts, emiTakes, emisTake } = say.decisions;
  const share = Number(incomeShareOf(found));
  const overLimit = share <= Math.max(RISKY_SHARE, limit) ? verdicts.stretched : verdicts.risky;
  return (draft.existingEmis || found.loan.addOns ? emisTake : emiTakes)(
    share <= limit ? verdicts.affordable : overLimit,
    say.percent(share, 1),
  );
}

export function afford(found: Case): Reply {
  const { say, draft, loan, schedule } = found;
  const { decisions } = say;
  const limit = draft.incomeShare ?? USUAL_INCOME_SHARE;
  const [share, income] = [say.percent(limit), roundMoney(found, draft.income ?? "0")];
  const isSought = found.solved === "principal" && !draft.instalment;
  const most = isSought ? undefined : largestLoan(found, roomFor(draft));
  const headline = isSought ? decisions.borrowUpTo(money(found, schedule.principal)) : verdictOf(found, Number(limit));
  const reply = answerOf(found, headline, {
    notes: present([
      isSought && schedule.downPayment > 0n && say.answers.buysUpTo(roundMoney(found, loan.amount)),
      isSought && decisions.keepsWithin(share),
      most ? decisions.largestLoan(share, money(found, most)) : roomFor(draft) <= 0n && decisions.noLoanFits(share),
      extrasNote(found),
    ]),
  });
  const others = draft.existingEmis && roundMoney(found, draft.existingEmis);
  return {
    ...reply,
    lines: [...reply.lines, others ? decisions.incomeWith(income, others) : decisions.income(income)],
  };
}
