import { periodsIn } from "../../core/calendar.js";
import { allowanceLeft } from "../../core/costs.js";
import { fixedRows } from "../../core/fix.js";
import { type Decimal, type Keep, PERIODS_A_YEAR, type Prepayment, type Span } from "../../core/loan.js";
import { least, sum } from "../../core/money.js";
import { ifPossible } from "../../core/problem.js";
import { emiAt } from "../../core/regular.js";
import type { Row, Schedule } from "../../core/schedule.js";
import { endOf } from "../../core/standing.js";
import { momentAt } from "../../core/timeline.js";
import { extraToClear, prepayOrInvest, withExtra } from "../../core/what-if.js";
import { briefSpan, spanOf } from "../../language/time.js";
import { buttonsOf } from "../actions.js";
import { type Case, hasDates, passedOf, varied } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { facts, grid } from "../table.js";
import { effectOf, newsOf, savedBy } from "./effect.js";
import { answerOf } from "./frame.js";
import { instalments, money, perPeriod, present, timeOf } from "./phrases.js";

/** The loan with its new prepayments keeping the other thing, if they all keep the same. */
function otherWay(found: Case, before: Schedule): { keeps: Keep; schedule: Schedule } | undefined {
  const { prepayments = [], prepaymentKeeps = "emi" } = found.loan;
  const old = new Set(before.loan.prepayments?.map((each) => JSON.stringify(each)));
  const added = prepayments.filter((each) => !old.has(JSON.stringify(each)));
  const ways = new Set(added.map(({ keeps = prepaymentKeeps }) => keeps));
  if (ways.size !== 1 || (found.schedule.prepaymentCapped && !added.some(({ every }) => every))) return undefined;
  const keeps: Keep = ways.has("emi") ? "tenure" : "emi";
  const flipped = prepayments.map((each) => (added.includes(each) ? { ...each, keeps } : each));
  const schedule = ifPossible(() => varied(found, { prepayments: flipped }).schedule);
  // Before the instalments begin there is no EMI to keep, so both ways are the same.
  const isSame = schedule?.totalInterest === found.schedule.totalInterest && schedule.emi === found.schedule.emi;
  return schedule && !(isSame && schedule.moratorium > 0) ? { keeps, schedule } : undefined;
}

/** Whether what is still to be prepaid fits the allowance. That of a fix is looked at only while the fix lasts. */
export function allowanceVerdict(found: Case): string | undefined {
  const { say, loan, schedule } = found;
  const passed = passedOf(found);
  const fixed = fixedRows(loan) ?? 0;
  const made = schedule.rows.slice(passed, fixed > passed ? fixed : undefined).filter((row) => row.prepaid > 0n);
  if (!loan.allowance || !made[0]) return undefined;
  const yearOf = ({ number }: Row): number => Math.ceil(number / PERIODS_A_YEAR[loan.frequency ?? "monthly"]);
  const excessOf = ({ number, prepaid }: Row): bigint => prepaid - least(prepaid, allowanceLeft(schedule, number - 1));
  const over = made.find((row) => excessOf(row) > 0n);
  if (!over) return say.decisions.withinAllowance;
  const year = yearOf(over);
  if (year > yearOf(made[0]) + 1) return say.decisions.withinAllowanceUntil(year - 1);
  return say.decisions.overAllowance(money(found, sum(made.filter((row) => yearOf(row) === year).map(excessOf))), year);
}

export function prepayment(found: Case, before: Schedule): Reply {
  const { say, loan, schedule } = found;
  const buttons = buttonsOf(say);
  const other = otherWay(found, before);
  const verdict = allowanceVerdict(found);
  const cause = other?.keeps === "emi" ? "keepingEmi" : "loweringEmi";
  return answerOf(found, effectOf(found, "prepaying", before), {
    facts: [
      !hasDates(found) && [say.figures.ends, say.date(endOf(schedule))],
      [say.figures.interestWithout, before.totalInterest],
    ],
    notes: present([
      verdict && say.answers.asNote(verdict),
      loan.prepaymentPenalty && say.answers.netOfPenalty,
      other && say.answers.asNote(effectOf(found, cause, before, other.schedule)),
    ]),
    buttons: [
      [buttons.schedule, buttons.chart],
      ...(other ? [[{ label: say.buttons.afterPrepaying[other.keeps], data: `keep.${other.keeps}` }]] : []),
    ],
  });
}

export function prepayIdeas(found: Case): Reply {
  const { say, loan, schedule } = found;
  const { ideas, columns } = say.figures;
  const [passed, perYear] = [passedOf(found), PERIODS_A_YEAR[loan.frequency ?? "monthly"]];
  const emi = emiAt(schedule, passed + 1);
  const at = passed > 0 ? momentAt(loan, passed + perYear) : undefined;
  const year: Span = { count: 12, unit: "month" };
  const adding = (extra: Prepayment): Schedule | undefined =>
    schedule.rows.length - passed > perYear
      ? ifPossible(() => varied(found, { prepayments: [...(loan.prepayments ?? []), extra] }).schedule)
      : undefined;
  const tenth = varied(found, withExtra(loan, emi / 10n, schedule.decimals, passed)).schedule;
  const results: [string, Schedule | undefined][] = [
    [ideas.tenth, tenth],
    [ideas.quarter, varied(found, withExtra(loan, emi / 4n, schedule.decimals, passed)).schedule],
    [ideas.yearly, adding({ size: { instalments: 1 }, at, every: year, keeps: "emi" })],
    [ideas.lump, adding({ size: { percent: "10" }, at: at ?? year, keeps: "emi" })],
  ];
  const rows = results.flatMap(([label, after]) => {
    const sooner = instalments(schedule.rows.length - (after?.rows.length ?? 0));
    return after ? [[label, savedBy(after, schedule), briefSpan(say, sooner, loan.frequency)]] : [];
  });
  return answerOf(found, effectOf(found, "tenthMore", schedule, tenth), {
    table: grid(say, [[columns.prepay, columns.saves, columns.sooner], ...rows], loan.currency),
    notes: [say.decisions.ownPrepayment(say.examples.prepayOnce, say.examples.prepayMonthly)],
    buttons: [],
  });
}

/** For a loan that is running, the time counts from today. */
export function clearIn(found: Case, span: Span): Reply {
  const { say, loan, schedule } = found;
  const passed = passedOf(found);
  const from = Math.max(passed, schedule.moratorium);
  const lastRow = Math.max(from + 1, periodsIn(span, loan.frequency) + (span.unit === "instalment" ? from : passed));
  if (lastRow >= schedule.rows.length)
    return answerOf(found, say.decisions.noExtra(timeOf(found, schedule.rows.length - passed)));
  const extra = extraToClear(schedule, lastRow, passed);
  const faster = varied(found, withExtra(loan, extra, schedule.decimals, passed));
  return answerOf(faster, say.decisions.payExtra(perPeriod(found, extra), spanOf(say, span, loan.frequency)), {
    facts: [
      [say.figures.withExtra, emiAt(schedule, from + 1) + extra],
      [say.figures.interestSaved, savedBy(faster.schedule, schedule)],
    ],
    buttons: [],
  });
}

export function prepayOrKeep(found: Case, annualRate: Decimal): Reply {
  const { say, loan } = found;
  const { decisions, figures } = say;
  const news = newsOf(found);
  if (news?.term !== "prepayments")
    return replyOf("question", decisions.askPrepayment, { lines: [say.talk.forExample(say.examples.prepayOnce)] });
  const { prepaying, investing, tieRate } = prepayOrInvest(news.before, found.schedule, annualRate);
  const rate = say.percent(annualRate);
  const headline =
    prepaying >= investing
      ? decisions.prepayingWins(money(found, prepaying - investing))
      : decisions.investingWins(rate, money(found, investing - prepaying));
  return answerOf(found, headline, {
    table: facts(
      say,
      [
        [figures.ifPrepay, prepaying],
        [figures.ifInvest, investing],
        [figures.tieAt, say.percent(tieRate, 2)],
      ],
      loan.currency,
    ),
    notes: [decisions.investRule(say.date(endOf(news.before)), rate), decisions.investTax],
  });
}
