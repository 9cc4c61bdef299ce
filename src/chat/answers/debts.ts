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
const MOST_RUNS = 5;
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

const monthsTo = (today: IsoDate, date = today): number => Math.max(0, spanBetween(today, date).count);

export function planOf(say: Catalogue, drafts: Draft[], options: DebtOptions, today: IsoDate): Plan {
  const currency = drafts[0]?.currency;
  const minor = (amount = "0"): bigint => {
    if (Number(amount) !== 0) checkAmount(amount);
    return toMinor(amount, decimalsOf(currency));
  };
  const debts = drafts.map((draft, index) => debtOf(say, draft, index, today));
  const payments = sum(debts.map(({ payment }) => payment));
  const [from, to] = [
    Math.max(1, monthsTo(today, options.extraFrom)),
    options.extraUntil ? monthsTo(today, options.extraUntil) : LAST_MONTH,
  ];
  const [extra, isAlways] = [minor(options.extra), from === 1 && to === LAST_MONTH];
  const monthly = (options.budget ? minor(options.budget) : payments) + (isAlways ? extra : 0n);
  if (monthly < payments) throw new LoanError({ kind: "budgetTooSmall", budget: monthly, payments });
  const lumps = lumpsOf(options).map(({ amount, on }) => ({
    amount: minor(amount),
    from: monthsTo(today, on),
    to: monthsTo(today, on),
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

/** What to pay on each debt at first, and on through any money that comes later. */
function firstPayments(plan: Plan, payoff: Payoff): string[] {
  const end = Math.max(1, ...plan.strategy.later.map(({ from, to }) => (from === to ? from + 1 : from)));
  const runs = Math.min(MOST_RUNS, paymentLines(plan.say, plan, payoff, undefined, [1, end]).length);
  return paymentLines(plan.say, plan, payoff)
    .slice(0, runs)
    .map((line) => `${line}.`);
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
      ...(ranked.length <= MOST_SPLIT ? firstPayments(plan, payoff) : []),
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
      buttons: [[{ label: say.talk.buttons.makeReal, data: "real" }]],
    },
  );
}

/** A plan's debts and money once a new loan has taken the place of some or all of them. */
export interface Move {
  drafts: Draft[];
  options: DebtOptions;
  loan: Draft;
  /** Of the debts that it replaces. */
  names: string;
  payment: bigint;
}

/** The monthly total rises only if it must. Undefined if a lump sum leaves nothing to borrow. */
export function moveOf(say: Catalogue, drafts: Draft[], ask: Consolidating, today: IsoDate): Move | undefined {
  const { kind, annualRate, tenure, fees, only, lumpSum, ...money } = ask;
  const { currency, debts, strategy } = planOf(say, drafts, ask, today);
  const major = (amount: bigint): string => fromMinor(amount, decimalsOf(currency));
  const places = only ?? [...debts.keys()];
  const moved = debts.filter((_, at) => places.includes(at));
  const owed = sum(moved.map(({ balance }) => balance)) - (only ? 0n : strategy.lumpSum);
  if (owed <= 0n) return undefined;
  const loan = { name: say.decisions.debts.newLoan, currency, amount: major(owed), annualRate, tenure, fees };
  const { payment } = debtOf(say, loan, 0, today);
  const payments = sum(debts.map((debt) => debt.payment));
  const short = payments - sum(moved.map((debt) => debt.payment)) + payment - strategy.monthly;
  const budget = (ask.budget ? toMinor(ask.budget, decimalsOf(currency)) : payments) + (short > 0n ? short : 0n);
  const lumps = lumpsOf(ask).filter(({ on }) => only || monthsTo(today, on) > 0);
  return {
    // Those that stay keep their names, since "Debt 3" may now be second.
    drafts: drafts.flatMap((draft, at): Draft[] =>
      at === places[0] ? [loan] : places.includes(at) ? [] : [{ ...draft, name: debts[at]?.name }],
    ),
    options: { ...money, budget: major(budget), lumps: lumps.length > 0 ? lumps : undefined },
    loan,
    names: moved.map(({ name }) => name).join(", "),
    payment,
  };
}

/** The plan against the same plan with a new loan in place of some debts. */
function movingSome(plan: Plan, after: Plan, { loan: { name, ...loan }, names }: Move): Reply {
  const { say, today, currency, payoff, strategy } = after;
  if (!payoff) throw neverCleared(after);
  const found = caseOf(say, loan, today);
  const { schedule } = found;
  const cost = payoff.totalInterest + totalCost(schedule) - schedule.totalInterest;
  const { moving, afterMove } = say.decisions.debts;
  const note = afterMove(say.money(schedule.emi, currency), monthsOf(say, payoff.months));
  return weighed(plan, found, strategy.monthly, cost, [moving(names)], note);
}

/** The plan against one new loan for what is owed, after any lump sum. */
function movingAll(plan: Plan, { loan: { name, ...loan } }: Move, tenure: Span): Reply {
  const { say, today, currency, strategy } = plan;
  // Money that comes later would go to the new loan just as well.
  const after = (count: number): Span => ({ count, unit: "month" });
  const prepayments = strategy.later
    .filter(({ from, to }) => from === to && from < monthsIn(tenure))
    .map(({ amount, from }) => ({ size: { amount: fromMinor(amount, decimalsOf(currency)) }, at: after(from) }));
  const found =
    (prepayments.length > 0 && ifPossible(() => caseOf(say, { ...loan, prepayments }, today))) ||
    caseOf(say, loan, today);
  return weighed(plan, found, found.schedule.emi, totalCost(found.schedule), [], keepingUp(found, strategy.monthly));
}

/** Whether a new loan is worth it. A file of this reply is of the plan with that loan. */
export function consolidation(say: Catalogue, drafts: Draft[], ask: Consolidating, today: IsoDate): Reply {
  const [plan, move] = [planOf(say, drafts, ask, today), moveOf(say, drafts, ask, today)];
  if (!move) return replyOf("answer", say.decisions.debts.clearedNow, frameOf(plan));
  const after = planOf(say, move.drafts, move.options, today);
  const reply = ask.only ? movingSome(plan, after, move) : movingAll(plan, move, ask.tenure);
  return { ...reply, debts: frameOf(after).debts };
}
