import { fromMinor } from "../../core/money.js";
import { planOf } from "../../core/plan.js";
import { ifPossible } from "../../core/problem.js";
import { solveAmount } from "../../core/solve.js";
import { money, percent, roundMoney } from "../../format/money.js";
import { type Case, incomeShareOf, roomFor, USUAL_INCOME_SHARE } from "../case.js";
import type { Reply } from "../reply.js";
import { answerOf, perPeriod } from "./summary.js";

const RISKY_SHARE = 50;

function largestLoan({ loan, schedule }: Case, emi: bigint): bigint | undefined {
  const instalment = fromMinor(emi, schedule.decimals);
  return emi > 0n ? ifPossible(() => planOf(solveAmount({ ...loan, instalment })).principal) : undefined;
}

/** "I can pay 25,000", beside a complete loan. */
export function withinBudget(found: Case, budget: bigint): Reply {
  const { loan, schedule } = found;
  const most = largestLoan(found, budget);
  const headline = `EMI ${perPeriod(schedule, schedule.emi)}, ${schedule.emi <= budget ? "within" : "over"} your ${roundMoney(budget, loan.currency)}`;
  return answerOf({ ...found, quote: undefined }, headline, {
    notes: most ? [`That budget repays a loan of up to ${money(most, loan.currency)}.`] : [],
  });
}

export function afford(found: Case): Reply {
  const { draft, loan, schedule } = found;
  const share = Number(incomeShareOf(found));
  const limit = draft.incomeShare ?? USUAL_INCOME_SHARE;
  const existing = draft.existingEmis ? `, with ${roundMoney(draft.existingEmis, loan.currency)} of other EMIs` : "";
  const basis = `Income ${roundMoney(draft.income ?? "0", loan.currency)} a month${existing}`;
  const rule = `all EMIs within ${percent(limit)} of income`;
  const taken = `${draft.existingEmis ? "your EMIs take" : "the EMI takes"} ${percent(share, 1)} of your income`;
  let reply: Reply;
  if (found.solved === "principal" && !draft.instalment) {
    reply = answerOf(found, `You can borrow up to ${money(schedule.principal, loan.currency)}`, {
      notes: [`That keeps ${rule}. Lenders set their own limits.`],
    });
  } else {
    const verdict =
      share <= Number(limit) ? "Affordable" : share <= Math.max(RISKY_SHARE, Number(limit)) ? "Stretched" : "Risky";
    const most = largestLoan(found, roomFor(draft));
    const fits = most
      ? `The largest loan that keeps ${rule} is ${money(most, loan.currency)}.`
      : `No new loan keeps ${rule}.`;
    reply = answerOf(found, `${verdict}: ${taken}`, { notes: most || roomFor(draft) <= 0n ? [fits] : [] });
  }
  return { ...reply, lines: [...reply.lines, basis] };
}
