import { addMonths } from "../../core/calendar.js";
import { aprOf, monthly } from "../../core/costs.js";
import { decimalsOf } from "../../core/currency.js";
import type { Debt, Payoff } from "../../core/debts.js";
import type { Decimal, IsoDate, RateChange } from "../../core/loan.js";
import { toMinor } from "../../core/money.js";
import { periodRate } from "../../core/rate.js";
import { type Draft, isComplete } from "../../draft/draft.js";
import type { DebtPlan } from "../../export/order.js";
import type { Catalogue } from "../../language/catalogue.js";
import { termLines } from "../../language/term-lines.js";
import type { DebtOptions } from "../../parse/request.js";
import { caseOf, passedOf, standingOf } from "../case.js";
import { type Reply, replyOf } from "../reply.js";

const LONGEST_NAME = 30;
const MOST_NAMED = 4;

export interface NamedDebt extends Debt {
  name: string;
  annualRate: Decimal;
}

export function debtName(say: Catalogue, { name }: Draft, index: number): string {
  return name?.slice(0, LONGEST_NAME) ?? say.decisions.debts.unnamed(index + 1);
}

/** The question that stands in the way of a plan, if a debt lacks something. */
export function askAboutDebts(say: Catalogue, drafts: Draft[]): Reply | undefined {
  const { debts } = say.decisions;
  if (drafts.every(({ amount, annualRate, instalment }) => !(amount ?? annualRate ?? instalment))) {
    const lines = [say.talk.forExample(say.examples.debts)];
    return replyOf("question", debts.askEach, { lines, missing: ["principal", "rate", "tenure"] });
  }
  const index = drafts.findIndex((draft) => !isComplete(draft));
  const draft = drafts[index];
  if (!draft) return undefined;
  const name = debtName(say, draft, index);
  if (draft.amount === undefined) return replyOf("question", debts.askBalance(name), { missing: ["principal"] });
  if (draft.annualRate === undefined) return replyOf("question", debts.askRate(name), { missing: ["rate"] });
  return replyOf("question", debts.askPayment(name), { missing: ["tenure"] });
}

/** A plan pays each debt from next month, at today's rate and payment, so it names the terms that say otherwise. */
export function leftOutOf(say: Catalogue, drafts: Draft[], today: IsoDate): string | undefined {
  const isToCome = ({ after }: RateChange): boolean => !("date" in after) || after.date > today;
  const lines = drafts.flatMap(({ currency, frequency, fix, rateChanges, moratorium, firstDue = today }) => {
    if (firstDue < today && !fix) return [];
    const isLater = firstDue.slice(0, 7) > addMonths(today, 1).slice(0, 7);
    return [
      ...(isLater ? [`${say.talk.terms.firstDue} ${say.date(firstDue)}`] : []),
      ...termLines(say, { currency, frequency, fix, moratorium, rateChanges: rateChanges?.filter(isToCome) }),
    ];
  });
  return lines.length > 0 ? say.talk.notFollowed([...new Set(lines)].slice(0, MOST_NAMED).join("; ")) : undefined;
}

/** A balance and its payment as they were typed, or a whole loan as it stands today. */
export function debtOf(say: Catalogue, draft: Draft, index: number, today: IsoDate): NamedDebt {
  const { amount, annualRate, instalment, compounding, frequency } = draft;
  const [name, decimals] = [debtName(say, draft, index), decimalsOf(draft.currency)];
  const hasHistory = draft.firstDue ?? draft.disbursedOn ?? draft.statedBalances ?? draft.elapsed ?? draft.method;
  if (amount && annualRate && instalment && !hasHistory) {
    const [balance, payment] = [toMinor(amount, decimals), monthly(toMinor(instalment, decimals), { frequency })];
    return { name, annualRate, balance, payment, rate: periodRate({ compounding }, annualRate) };
  }
  const found = caseOf(say, draft, today);
  const { loan, schedule, quote } = found;
  const standing = standingOf(found);
  // A flat rate ranks by what it really costs.
  const yearly =
    loan.method === "flat" ? aprOf({ ...schedule, upfrontFees: 0n }).nominal.toFixed(2) : standing.annualRate;
  return {
    name,
    annualRate: yearly,
    balance: standing.balance + standing.overdue,
    payment: standing.next ? monthly(quote ?? standing.emi, loan) : 0n,
    rate: periodRate({ compounding }, yearly),
    lastMonth: (frequency ?? "monthly") === "monthly" ? schedule.rows.length - passedOf(found) : undefined,
  };
}

export type Lump = NonNullable<DebtOptions["lumps"]>[number];

export const lumpsOf = ({ lumpSum, lumps = [] }: DebtOptions): Lump[] =>
  lumpSum ? [{ amount: lumpSum }, ...lumps] : lumps;

/** What to pay on each debt, or on only some, for each run of months in which that stays the same. */
export function paymentLines(
  say: Catalogue,
  { debts, currency, today }: DebtPlan,
  payoff: Payoff,
  only?: number[],
  [first, end]: [number, number] = [1, payoff.months],
): string[] {
  const runs: { from: number; to: number; payments: string }[] = [];
  for (const [at, row] of payoff.rows.entries()) {
    if (at + 1 < first || at + 1 > end) continue;
    const payments = payoff.order
      .filter((index) => row[index]?.payment && (only?.includes(index) ?? true))
      .map((index) => `${debts[index]?.name} ${say.roundMoney(row[index]?.payment ?? 0n, currency)}`)
      .join(", ");
    const last = runs.at(-1);
    if (last?.payments === payments) last.to = at + 1;
    else if (payments) runs.push({ from: at + 1, to: at + 1, payments });
  }
  const { payIn, payBetween } = say.decisions.debts;
  const month = (count: number): string => say.month(addMonths(today, count));
  return runs.map(({ from, to, payments }) =>
    from === to ? payIn(month(from), payments) : payBetween(month(from), month(to), payments),
  );
}
