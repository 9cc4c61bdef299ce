import { addMonths } from "../../core/calendar.js";
import { totalCost } from "../../core/costs.js";
import { decimalsOf } from "../../core/currency.js";
import { type Payoff, payOff, type Strategy } from "../../core/debts.js";
import type { IsoDate, Span } from "../../core/loan.js";
import { divide, fromMinor, sum, toMinor } from "../../core/money.js";
import { ifPossible, LIMITS, LoanError } from "../../core/problem.js";
import { monthsIn, spanBetween } from "../../core/spans.js";
import { checkAmount } from "../../core/validate.js";
import { withExtra } from "../../core/what-if.js";
import type { Draft } from "../../draft/draft.js";
import type { Catalogue } from "../../language/catalogue.js";
import { rateText } from "../../language/loan.js";
import { spanOf } from "../../language/time.js";
import type { Ask, DebtOptions } from "../../parse/request.js";
import { buttonsOf } from "../actions.js";
import { type Case, caseOf, figuresOf, varied } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { facts, grid } from "../table.js";
import { debtOf, lumpsOf, type NamedDebt, paymentLines } from "./debt-list.js";
import { understood } from "./frame.js";
import { present } from "./phrases.js";

const MOST_LISTED = 12;
const MOST_SPLIT = 6;
const NAME_COLUMN = 15;
const LAST_MONTH = LIMITS.years * 12;

/** Several debts, what goes to them, and how that ends. */
interface Plan {
  say: Catalogue;
  today: IsoDate;
  currency: string | undefined;
  debts: NamedDebt[];
  strategy: Required<Strategy>;
  payoff: Payoff | undefined;
}

export function planOf(say: Catalogue, drafts: Draft[], options: DebtOptions, today: IsoDate): Plan {
  const currency = drafts[0]?.currency;
  const minor = (amount = "0"): bigint => {
    if (Number(amount) !== 0) checkAmount(amount);
    return toMinor(amount, decimalsOf(currency));
  };
  const debts = drafts.map((draft, index) => debtOf(say, draft, index, today));
  const payments = sum(debts.map(({ payment }) => payment));
  const monthOf = (date = today): number => Math.max(0, spanBetween(today, date).count);
  const [from, to] = [
    Math.max(1, monthOf(options.extraFrom)),
    options.extraUntil ? monthOf(options.extraUntil) : LAST_MONTH,
  ];
  const [extra, isAlways] = [minor(options.extra), from === 1 && to === LAST_MONTH];
  const monthly = (options.budget ? minor(options.budget) : payments) + (isAlways ? extra : 0n);
  if (monthly < payments) throw new LoanError({ kind: "budgetTooSmall", budget: monthly, payments });
  const lumps = lumpsOf(options).map(({ amount, on }) => ({
    amount: minor(amount),
    from: monthOf(on),
    to: monthOf(on),
  }));
  const strategy = {
    monthly,
    lumpSum: sum(lumps.map((lump) => (lump.from === 0 ? lump.amount : 0n))),
    later: [...(isAlways ? [] : [{ amount: extra, from, to: Math.max(from, to) }]), ...lumps].filter(
      (each) => each.from > 0 && each.amount > 0n,
    ),
    smallestFirst: options.smallestFirst ?? false,
  };
  return { say, today, currency, debts, strategy, payoff: payOff(debts, strategy) };
}

const monthsOf = (say: Catalogue, count: number): string => spanOf(say, { count, unit: "month" });

/** What both answers share: the debts as they were understood, and the plan's figures. */
function frameOf({ say, today, currency, debts, strategy, payoff }: Plan): Partial<Reply> {
  const words = say.decisions.debts;
  const money = (amount: bigint): string => say.roundMoney(amount, currency);
  const open = debts.filter(({ balance }) => balance > 0n);
  const lines = open
    .slice(0, MOST_LISTED)
    .map(({ name, balance, annualRate, payment }) =>
      words.line(name, money(balance), rateText(say, annualRate), money(payment)),
    );
  const total = money(strategy.monthly);
  const later = strategy.later.map(({ amount, from, to }) => {
    const [more, first] = [money(amount), say.month(addMonths(today, from))];
    if (to === LAST_MONTH) return words.moreFrom(more, first);
    return from === to ? words.moreIn(more, first) : words.moreBetween(more, first, say.month(addMonths(today, to)));
  });
  return {
    lines: present([
      ...lines,
      open.length > MOST_LISTED && say.terms.more(open.length - MOST_LISTED),
      strategy.lumpSum > 0n ? words.monthlyAndLump(total, money(strategy.lumpSum)) : words.monthly(total),
      ...later,
    ]),
    plan: payoff && {
      order: payoff.order.filter((index) => debts[index]?.balance).map((index) => index + 1),
      months: payoff.months,
      totalInterest: fromMinor(payoff.totalInterest, decimalsOf(currency)),
    },
    debts: payoff && { currency, debts, strategy, today },
  };
}

function neverCleared({ debts, strategy }: Plan): LoanError {
  const interest = sum(debts.map(({ balance, rate }) => divide(balance * rate.num, rate.den)));
  const instalment = strategy.monthly;
  return new LoanError(
    instalment > interest ? { kind: "limit", limit: "years" } : { kind: "neverRepaid", instalment, interest },
  );
}

/** Which debt to pay first, beside the other order and doing nothing. */
export function debtPlan(say: Catalogue, drafts: Draft[], options: DebtOptions, today: IsoDate): Reply {
  const plan = planOf(say, drafts, options, today);
  const { currency, debts, strategy, payoff } = plan;
  if (!payoff) throw neverCleared(plan);
  const words = say.decisions.debts;
  const { columns, now } = say.figures;
  const money = (amount: bigint): string => say.money(amount, currency);
  const ranked = payoff.order.flatMap((index) => {
    const [debt, month = 0] = [debts[index], payoff.clearedIn[index]];
    return debt?.balance ? { ...debt, cleared: month > 0 ? say.month(addMonths(today, month)) : now } : [];
  });
  const [first] = ranked;
  if (!first || payoff.months === 0) return replyOf("answer", words.clearedNow, frameOf(plan));

  const other = payOff(debts, { ...strategy, smallestFirst: !strategy.smallestFirst });
  const idle = payOff(debts, {});
  const saved = idle ? idle.totalInterest - payoff.totalInterest : 0n;
  const [month, span] = [say.month(addMonths(today, payoff.months)), monthsOf(say, payoff.months)];
  const headline =
    saved > 0n ? words.payFirstSaving(first.name, month, span, money(saved)) : words.payFirst(first.name, month, span);
  const ifOther = strategy.smallestFirst ? words.ifHighestFirst : words.ifSmallestFirst;
  const { chart, schedule } = buttonsOf(say);
  const isSame = other?.order.join() === payoff.order.join();
  const rows = ranked
    .slice(0, 2 * MOST_LISTED)
    .map(({ name, annualRate, cleared }) => [
      [...name].slice(0, NAME_COLUMN).join(""),
      say.percent(annualRate, 2),
      cleared,
    ]);
  return replyOf("answer", headline, {
    ...frameOf(plan),
    buttons: [[chart, schedule]],
    table: grid(say, [[columns.debt, columns.rate, columns.cleared], ...rows], currency),
    notes: present([
      (strategy.smallestFirst ? words.smallestFirst : words.highestFirst)(money(payoff.totalInterest)),
      ranked.length <= MOST_SPLIT && `${paymentLines(say, { currency, debts, strategy, today }, payoff)[0]}.`,
      isSame && ranked.length > 1 && words.sameOrder,
      !isSame && other && ifOther(monthsOf(say, other.months), money(other.totalInterest)),
      idle ? words.ifNothing(monthsOf(say, idle.months), money(idle.totalInterest)) : words.ifNothingNever,
    ]),
  });
}

/** The new loan with all the monthly money going to it, since a longer term is much of what it costs. */
function keepingUp(found: Case, monthly: bigint): string | false {
  const { say, loan, schedule } = found;
  if (monthly <= schedule.emi) return false;
  const faster = varied(found, withExtra(loan, monthly - schedule.emi, schedule.decimals, 0)).schedule;
  const [each, cost] = [say.roundMoney(monthly, loan.currency), say.money(totalCost(faster), loan.currency)];
  return (
    faster.rows.length < schedule.rows.length &&
    say.decisions.debts.keepingUp(each, monthsOf(say, faster.rows.length), cost)
  );
}

type Consolidating = Extract<Ask, { kind: "consolidate" }>;

/** What both kinds of consolidation say: the plan as it is, beside what is paid a month and in all on the other way. */
function weighed(plan: Plan, found: Case, monthly: bigint, cost: bigint, lead: string[], note: string | false): Reply {
  const { say, currency, strategy, payoff } = plan;
  const { figures, decisions } = say;
  const words = decisions.debts;
  const frame = frameOf(plan);
  const saved = (payoff?.totalInterest ?? 0n) - cost;
  const verdict = saved > 0n ? words.consolidatingSaves : words.consolidatingCosts;
  const [line = "", ...terms] = understood(found);
  return replyOf(
    "answer",
    payoff ? verdict(say.money(saved > 0n ? saved : -saved, currency)) : words.consolidatingClears,
    {
      ...frame,
      lines: [...(frame.lines ?? []), ...lead, decisions.to(line), ...terms],
      table: facts(
        say,
        [
          [figures.nowMonthly, strategy.monthly],
          payoff && [figures.nowInterest, payoff.totalInterest],
          [figures.newMonthly, monthly],
          [figures.newCost, cost],
        ],
        currency,
      ),
      notes: present([payoff && words.against(monthsOf(say, payoff.months)), note]),
      loans: payoff ? [] : [figuresOf(found)],
    },
  );
}

/** The plan against the same plan with a new loan in place of some debts. The monthly total rises only if it must. */
function movingSome(plan: Plan, { annualRate, tenure, fees }: Consolidating, moved: NamedDebt[]): Reply {
  const { say, today, currency, debts, strategy } = plan;
  const amount = fromMinor(sum(moved.map(({ balance }) => balance)), decimalsOf(currency));
  const found = caseOf(say, { currency, amount, annualRate, tenure, fees }, today);
  const { schedule } = found;
  const loan = { ...debtOf(say, { currency, amount, annualRate, tenure, fees }, 0, today), payment: schedule.emi };
  const after = [...debts.filter((debt) => !moved.includes(debt)), loan];
  const payments = sum(after.map(({ payment }) => payment));
  const raised = payments > strategy.monthly ? { ...strategy, monthly: payments } : strategy;
  const payoff = payOff(after, raised);
  if (!payoff) throw neverCleared({ ...plan, debts: after });
  const cost = payoff.totalInterest + totalCost(schedule) - schedule.totalInterest;
  const { moving, afterMove } = say.decisions.debts;
  const note = afterMove(say.money(schedule.emi, currency), monthsOf(say, payoff.months));
  return weighed(plan, found, raised.monthly, cost, [moving(moved.map(({ name }) => name).join(", "))], note);
}

/** The plan against one new loan for what is owed, after any lump sum. */
export function consolidation(say: Catalogue, drafts: Draft[], ask: Consolidating, today: IsoDate): Reply {
  const plan = planOf(say, drafts, ask, today);
  const { currency, debts, strategy } = plan;
  const moved = debts.filter((_, index) => ask.only?.includes(index));
  if (moved.length > 0) return movingSome(plan, ask, moved);
  const owed = sum(debts.map(({ balance }) => balance)) - strategy.lumpSum;
  if (owed <= 0n) return replyOf("answer", say.decisions.debts.clearedNow, frameOf(plan));
  const { annualRate, tenure, fees } = ask;
  const major = (amount: bigint): string => fromMinor(amount, decimalsOf(currency));
  // Money that comes later would go to the new loan just as well.
  const after = (count: number): Span => ({ count, unit: "month" });
  const prepayments = strategy.later
    .filter(({ from, to }) => from === to && from < monthsIn(tenure))
    .map(({ amount, from }) => ({ size: { amount: major(amount) }, at: after(from) }));
  const loan = { currency, amount: major(owed), annualRate, tenure, fees };
  const found =
    (prepayments.length > 0 && ifPossible(() => caseOf(say, { ...loan, prepayments }, today))) ||
    caseOf(say, loan, today);
  return weighed(plan, found, found.schedule.emi, totalCost(found.schedule), [], keepingUp(found, strategy.monthly));
}
