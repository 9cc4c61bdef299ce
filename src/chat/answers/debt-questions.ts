// One figure of a debt plan, for all its debts or for the one that is named.

import { addMonths } from "../../core/calendar.js";
import { type Payoff, payOff } from "../../core/debts.js";
import type { IsoDate } from "../../core/loan.js";
import { sum } from "../../core/money.js";
import { monthsIn, spanBetween } from "../../core/spans.js";
import type { DebtPlan } from "../../export/order.js";
import type { Catalogue } from "../../language/catalogue.js";
import type { Ask } from "../../parse/request.js";
import type { Reply } from "../reply.js";
import { paymentLines } from "./debt-list.js";

const MOST_LINES = 8;

/** The plan as it is shown answers these. */
const SHOWN: Ask["kind"][] = ["debts", "clearIn", "lastDate", "prepayIdeas", "compareLast", "why", "working"];

const monthNumber = (date: IsoDate): number => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7));

function linesFor(say: Catalogue, plan: DebtPlan, payoff: Payoff, ask: Ask, only: number[] | undefined): string[] {
  const { debts, currency, today } = plan;
  const name = only?.map((index) => debts[index]?.name).join(", ");
  const totalOf = (amounts: bigint[]): bigint => sum(amounts.filter((_, index) => only?.includes(index) ?? true));
  const named = (figure: string): string[] => [name ? `${name}: ${figure}` : figure];
  switch (ask.kind) {
    case "emi": {
      if (!ask.on) return paymentLines(say, plan, payoff, only);
      // The plan's first payments are next month's.
      const month = Math.max(1, monthNumber(ask.on) - monthNumber(today));
      const lines = paymentLines(say, plan, payoff, only, [month, ask.onwards ? payoff.months : month]);
      return lines.length > 0 ? lines : linesFor(say, plan, payoff, { kind: "lastDate" }, only ?? [...debts.keys()]);
    }
    case "table":
      return paymentLines(say, plan, payoff, only);
    case "lastDate":
      return (only ?? []).map((index) =>
        say.decisions.debts.clearedIn(
          debts[index]?.name ?? "",
          say.month(addMonths(today, payoff.clearedIn[index] ?? 0)),
        ),
      );
    case "totalInterest":
    case "totalPaid": {
      const interest = sum(payoff.rows.map((row) => totalOf(row.map((debt) => debt.interest))));
      const paid = interest + totalOf(debts.map(({ balance }) => balance));
      return named(say.answers[ask.kind](say.money(ask.kind === "totalPaid" ? paid : interest, currency)));
    }
    case "balance": {
      const months = Math.round(monthsIn("date" in ask.at ? spanBetween(today, ask.at.date) : ask.at));
      if (months < 0) return [];
      const owed = totalOf((months === 0 ? debts : (payoff.rows[months - 1] ?? [])).map(({ balance }) => balance));
      return named(say.answers.owe(say.money(owed, currency), say.time.on(say.date(addMonths(today, months)))));
    }
    default:
      return [];
  }
}

/** The plan's reply, led by what was asked of it. */
export function askedOfPlan(say: Catalogue, reply: Reply, ask: Ask, only: number[] | undefined): Reply {
  const payoff = reply.debts && payOff(reply.debts.debts, reply.debts.strategy);
  const [headline, ...lines] = reply.debts && payoff ? linesFor(say, reply.debts, payoff, ask, only) : [];
  if (!headline)
    return SHOWN.includes(ask.kind) ? reply : { ...reply, notes: [say.decisions.debts.notOfPlan, ...reply.notes] };
  const more = lines.length > MOST_LINES ? [say.terms.more(lines.length - MOST_LINES)] : [];
  const { strategy, currency } = reply.debts ?? {};
  const monthly = ask.kind === "emi" && !ask.on && !only && strategy?.later?.length === 0 && strategy.monthly;
  const total = monthly ? [`${say.decisions.debts.monthly(say.roundMoney(monthly, currency))}.`] : [];
  return {
    ...reply,
    headline,
    lines: [...lines.slice(0, MOST_LINES), ...more],
    table: [],
    notes: [...total, `${reply.headline}.`],
  };
}

/** Loans that are added together lead with what they come to. */
export function addedUp(say: Catalogue, reply: Reply): Reply {
  const { debts: plan } = reply;
  const payoff = plan && payOff(plan.debts, plan.strategy);
  if (!plan || !payoff) return reply;
  const headline = say.decisions.debts.monthly(say.roundMoney(plan.strategy.monthly ?? 0n, plan.currency));
  const paid = linesFor(say, plan, payoff, { kind: "totalPaid" }, undefined);
  const notes = [...[reply.headline, ...paid].map(say.answers.asNote), ...reply.notes];
  return { ...reply, headline, lines: reply.lines.filter((line) => line !== headline), notes };
}
