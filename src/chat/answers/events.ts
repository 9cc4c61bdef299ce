import { latenessOf } from "../../core/late.js";
import { sum } from "../../core/money.js";
import { interestForDays } from "../../core/rate.js";
import { emiAt, rateOfRow } from "../../core/regular.js";
import { endOf } from "../../core/standing.js";
import { type Case, hasDates, passedOf } from "../case.js";
import type { Reply } from "../reply.js";
import { effectOf, type News } from "./effect.js";
import { answerOf } from "./frame.js";
import { money } from "./phrases.js";
import { prepayment } from "./prepayment.js";
import { rateChange } from "./rates.js";

export function late(found: Case): Reply {
  const { say, schedule, today } = found;
  const all = latenessOf(schedule, today);
  if (all.every(({ days, fee, paidOn }) => days === 0 && fee === 0n && !paidOn)) {
    const row = Math.max(1, passedOf(found));
    const daily = interestForDays(emiAt(schedule, row), rateOfRow(schedule, row), 1);
    return answerOf(found, say.answers.lateEachDay(money(found, daily)));
  }
  const missed = all.filter(({ paidOn }) => !paidOn);
  const meant = missed.length > 0 ? missed : all;
  const [interest, fees] = [sum(meant.map((each) => each.interest)), sum(meant.map((each) => each.fee))];
  const headline = missed.length > 0 ? say.answers.missedCosts : say.answers.lateCosts;
  return answerOf(found, headline(money(found, interest + fees)), {
    facts: [fees > 0n && [say.figures.lateInterest, interest], fees > 0n && [say.figures.lateFees, fees]],
  });
}

/** The reply that leads with what a loan's newest events do to it. */
export function aboutNews(found: Case, { term, before }: News): Reply {
  const { say, schedule } = found;
  switch (term) {
    case "prepayments":
      return prepayment(found, before);
    case "rateChanges":
    case "fix":
      return rateChange(found, before);
    case "emiChanges":
      return answerOf(found, effectOf(found, "newEmi", before), {
        facts: [
          !hasDates(found) && [say.figures.ends, say.date(endOf(schedule))],
          [say.figures.interestWithout, before.totalInterest],
        ],
      });
    case "latePayments":
      return late(found);
    case "statedBalances":
      return answerOf(found, say.answers.fromLendersBalance(say.date(endOf(schedule))));
    default:
      return answerOf(found, effectOf(found, term === "offset" ? "offset" : "holiday", before), {
        facts: [[say.figures.interestWithout, before.totalInterest]],
      });
  }
}
