import { endOf } from "../../core/standing.js";
import type { Cause } from "../../language/en/answers.js";
import type { Ask } from "../../parse/request.js";
import { type Case, hasDates, incomeShareOf, passedOf } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { adjust } from "./adjust.js";
import { afford, budgetLine, budgetOf, cashAtStart, downFor, extrasNote, withinBudget } from "./afford.js";
import { balance, interestIn, yearInterest } from "./balance.js";
import { comparison } from "./comparison.js";
import { effectOf, type News, newsOf } from "./effect.js";
import { aboutNews, late } from "./events.js";
import { answerOf } from "./frame.js";
import { horizon } from "./horizon.js";
import { freeToPrepay } from "./notes.js";
import { present } from "./phrases.js";
import { allowanceVerdict, clearIn, prepayIdeas, prepayOrKeep } from "./prepayment.js";
import { checkQuote } from "./quote.js";
import { emiChange, rateRise, switching, worstCase } from "./rates.js";
import { earlyEnd, insuranceEnd, type Lead, leadOf, summary, why } from "./summary.js";
import { otherTenures } from "./tenures.js";
import { working } from "./working.js";
import { yearTable } from "./year-table.js";

// These are about the time that is left.
const LOOKS_AHEAD: Ask["kind"][] = ["clearIn", "prepayIdeas", "allowance", "invest"];

const CAUSES: Partial<Record<News["term"], Cause>> = {
  prepayments: "prepaying",
  emiChanges: "newEmi",
  holidays: "holiday",
  offset: "offset",
};

/** What the loan's newest events or a what-if do to it, for a reply that leads with something else. */
function effectNote(found: Case, news: News | undefined): string | undefined {
  const { say, baseline, schedule } = found;
  const cause = news && CAUSES[news.term];
  if (cause) return say.answers.asNote(effectOf(found, cause, news.before));
  const isComparable =
    baseline?.principal === schedule.principal && baseline.loan.frequency === schedule.loan.frequency;
  if (!isComparable || baseline.totalInterest === schedule.totalInterest || earlyEnd(found)) return undefined;
  return news?.term === "statedBalances" ? undefined : say.answers.asNote(effectOf(found, "other", baseline));
}

/** Events of several kinds that are all behind it are a loan's history, and no one of them is the point. */
function isHistory(found: Case): boolean {
  const { changes } = found.schedule;
  const passed = passedOf(found);
  return (
    !found.baseline && new Set(changes.map(({ kind }) => kind)).size > 1 && changes.every(({ row }) => row <= passed)
  );
}

/** With no question of its own, a message is about the most telling thing in the loan. */
function unasked(found: Case): Reply {
  const { draft, quote, solved } = found;
  if (quote !== undefined) return checkQuote(found, quote);
  if (solved === "principal")
    return draft.instalment ? summary(found, [extrasNote(found, draft.instalment === draft.budget)]) : afford(found);
  const news = solved && !found.baseline ? undefined : newsOf(found);
  if (news && !isHistory(found)) return aboutNews(found, news);
  const budget = solved ? undefined : budgetOf(found);
  return summary(found, [
    effectNote(found, news),
    budget ? found.say.answers.asNote(budgetLine(found, budget)) : undefined,
  ]);
}

/** Leads with one figure, unless the EMI was given: then the check of it, or the value that it gives, comes first. */
function leadWith(found: Case, figure: Lead): Reply {
  const { quote, solved, baseline } = found;
  const isSolvedFor = solved !== "tenure" || figure === "emi" || (figure === "lastDate" && !hasDates(found));
  if (quote !== undefined || (solved && !baseline && isSolvedFor)) return unasked(found);
  const [passed, { length }] = [passedOf(found), found.schedule.rows];
  return answerOf(found, leadOf(found, figure), {
    facts: [
      figure === "emi" && emiChange(found, passed + 1),
      figure === "lastDate" && passed > 0 && [found.say.figures.paymentsLeft, String(length - passed)],
    ],
    notes: present([effectNote(found, newsOf(found)), earlyEnd(found)]),
  });
}

/** The reply that leads with what was asked about one loan. */
export function answer(found: Case, ask: Ask | undefined): Reply {
  const { say, schedule, quote, baseline } = found;
  if (ask && LOOKS_AHEAD.includes(ask.kind) && passedOf(found) >= (baseline ?? schedule).rows.length)
    return replyOf("refusal", say.refusals.repaid(say.date(endOf(schedule))));
  switch (ask?.kind) {
    case "emi":
    case "totalInterest":
    case "totalPaid":
    case "apr":
    case "lastDate":
      return leadWith(found, ask.kind);
    case "afford":
      return incomeShareOf(found) ? afford(found) : unasked(found);
    case "budget":
    case "down": {
      const budget = budgetOf(found) ?? quote;
      return budget === undefined ? unasked(found) : (ask.kind === "down" ? downFor : withinBudget)(found, budget);
    }
    case "cash":
      return cashAtStart(found);
    case "balance":
      return balance(found, ask.at, ask.isClosing);
    case "interestIn":
      return interestIn(found, ask.from, ask.to);
    case "yearInterest":
      return yearInterest(found, ask.years, ask.year);
    case "horizon":
      return horizon(found, ask.at);
    case "breakEven":
      return baseline
        ? comparison([{ ...found, loan: baseline.loan, schedule: baseline }, found], ask)
        : unasked(found);
    case "clearIn":
      return clearIn(found, ask.span);
    case "invest":
      return prepayOrKeep(found, ask.annualRate);
    case "switch":
      return switching(found, ask);
    case "table":
      return yearTable(found, ask);
    case "rateRise":
      return rateRise(found);
    case "worstCase":
      return worstCase(found);
    case "mortgageInsurance":
      return insuranceEnd(found);
    case "late":
      return late(found);
    case "why":
      return why(found);
    case "working":
      return working(found);
    case "tenures":
      return otherTenures(found);
    case "adjust":
      return adjust(found);
    case "allowance":
      return found.loan.allowance
        ? answerOf(found, (baseline && allowanceVerdict(found)) ?? freeToPrepay(found))
        : unasked(found);
    case "prepayIdeas":
      return prepayIdeas(found);
    default:
      return unasked(found);
  }
}
