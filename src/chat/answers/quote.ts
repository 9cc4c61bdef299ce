import { periodsIn } from "../../core/calendar.js";
import type { Loan } from "../../core/loan.js";
import { distance, fromMinor } from "../../core/money.js";
import { planOf } from "../../core/plan.js";
import { ifPossible } from "../../core/problem.js";
import { solveAmount, solveRate } from "../../core/solve.js";
import { money, percent, roundMoney } from "../../format/money.js";
import { periodName, plural } from "../../format/time.js";
import { type Case, varied } from "../case.js";
import type { Reply } from "../reply.js";
import { answerOf } from "./summary.js";

/** Changes to the terms, each of which gives the quoted EMI. */
function causesOf(found: Case, quote: bigint, unit: bigint): string[] {
  const { loan, schedule } = found;
  const count = periodsIn(loan.tenure, loan.frequency);
  const variants: [string, Partial<Loan>][] = [
    ["a flat rate", { method: "flat" }],
    ["a reducing rate", { method: undefined }],
    ["payment at the start of each period", { inAdvance: true }],
    ["interest on real days (actual/365)", { dayCount: "actual/365" }],
    ["interest on real days (actual/360)", { dayCount: "actual/360" }],
    ["the rate being an effective annual one", { compounding: "yearly" }],
    ["half-yearly compounding", { compounding: "halfYearly" }],
    ...[-12, -1, 1, 12].map((more): [string, Partial<Loan>] => [
      plural(count + more, "payment"),
      { tenure: { count: count + more, unit: "instalment" } },
    ]),
  ];
  const causes = variants
    .filter(([, terms]) => distance(ifPossible(() => varied(found, terms).schedule.emi) ?? 0n, quote) < unit)
    .map(([cause]) => cause);
  const step = [10n, 50n, 100n].find(
    (size) => quote % (size * unit) === 0n && distance(quote, schedule.emi) < size * unit && size * unit * 50n < quote,
  );
  if (step) causes.push(`rounding to a multiple of ${step}`);
  const larger =
    quote > schedule.emi
      ? ifPossible(() => planOf(solveAmount({ ...loan, instalment: fromMinor(quote, schedule.decimals) })))
      : undefined;
  const added = larger ? ((larger.principal - schedule.principal) / unit) * unit : 0n;
  if (added > 0n && added * 5n < schedule.principal)
    causes.push(`about ${roundMoney(added, loan.currency)} of fees or insurance added to the loan`);
  return causes;
}

/** Checks the EMI that a lender gave. */
export function checkQuote(found: Case, quote: bigint): Reply {
  const { loan, schedule } = found;
  const unit = 10n ** BigInt(schedule.decimals);
  const [quoted, emi] = [roundMoney(quote, loan.currency), money(schedule.emi, loan.currency)];
  const gap = distance(quote, schedule.emi);
  if (gap <= 1n || (gap < unit && quote % unit === 0n))
    return answerOf(found, `${quoted} is right${gap > 0n ? `: the exact EMI is ${emi}` : ""}`);
  const implied = ifPossible(() => solveRate({ ...loan, instalment: fromMinor(quote, schedule.decimals) }).annualRate);
  const causes = causesOf(found, quote, unit);
  const change = quote - schedule.emi;
  return answerOf(found, `${quoted} is too ${change > 0n ? "high" : "low"}: these terms give ${emi}`, {
    facts: [
      [`Gap a ${periodName(loan.frequency)}`, { change }],
      ["Gap in all", { change: change * BigInt(schedule.payments) }],
      implied !== undefined && ["Rate it implies", percent(implied, 2)],
    ],
    notes: [
      causes.length > 0
        ? `It could come from ${causes.join(", or from ")}. Ask the lender.`
        : "No usual cause gives that figure. Ask the lender for their schedule.",
    ],
  });
}
