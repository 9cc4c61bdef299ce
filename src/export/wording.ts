import { periodsIn } from "../core/calendar.js";
import { totalCost } from "../core/costs.js";
import type { Schedule } from "../core/schedule.js";
import { dueDate } from "../core/timeline.js";
import { loanLine } from "../format/loan.js";
import { money } from "../format/money.js";
import { monthOf, periodName, spanOf } from "../format/time.js";
import { type Report, sharePrice } from "./report.js";

/** The loan as it was asked for, before any prepayment shortens it. */
export function askedLine(schedule: Schedule): string {
  return loanLine(schedule, periodsIn(schedule.loan.tenure, schedule.loan.frequency));
}

/** "₹20,871.21 a month", with ", then ₹18,000.00" if it changes once or " at first" if more often. */
export function emiText({ loan, emi, rows, moratorium }: Schedule): string {
  const regular = rows.slice(moratorium, -1).map((row) => row.payment - row.prepaid);
  const [next, ...later] = regular.filter((amount, index) => amount !== (regular[index - 1] ?? emi));
  const change = next === undefined ? "" : later.length > 0 ? " at first" : `, then ${money(next, loan.currency)}`;
  return `${money(emi, loan.currency)} a ${periodName(loan.frequency)}${change}`;
}

export function endMonth({ loan, rows }: Schedule): string {
  return monthOf(dueDate(loan, rows.length));
}

function changeText(before: Schedule, after: Schedule): string[] {
  const { currency, frequency } = after.loan;
  if (before.loan.currency !== currency) return ["Before and after"];
  const saved = totalCost(before) - totalCost(after);
  const cost = saved < 0n ? `Costs ${money(-saved, currency)} more` : `Saves ${money(saved, currency)}`;
  const sooner = before.loan.frequency === frequency ? before.rows.length - after.rows.length : 0;
  const span = spanOf({ count: Math.abs(sooner), unit: "instalment" }, frequency);
  const end = sooner === 0 ? [] : [`and ends ${span} ${sooner > 0 ? "sooner" : "later"}`];
  return [saved === 0n ? "Costs the same" : cost, ...end];
}

function rankingText({ offers }: Report): string {
  const ranked = offers
    .map(({ name, schedule }) => ({ name, cost: totalCost(schedule), currency: schedule.loan.currency }))
    .sort((a, b) => Number(a.cost - b.cost));
  const [best, next] = ranked;
  if (!best || !next || best.cost === next.cost || !sharePrice(offers)) return `${offers.length} offers side by side`;
  return `${best.name} costs least, by ${money(next.cost - best.cost, best.currency)}`;
}

/** The one thing to know, in the parts between which a line may best break. */
export function headline(report: Report): string[] {
  const [{ schedule }, other] = report.offers;
  if (other) return [rankingText(report)];
  if (report.baseline) return changeText(report.baseline, schedule);
  return [schedule.payments === 0 ? "Repaid before the first EMI" : `EMI ${emiText(schedule)}`];
}
